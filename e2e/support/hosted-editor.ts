import { expect } from '@playwright/test'
import { Writer } from './writer.ts'

/** JavaScript source for a value, the functions in it included. */
function toSource(value) {
  if (typeof value === 'function') {
    const isMethod = /^(async\s+)?(?!function\b|async\b)\w+\s*\(/.test(String(value))
    return isMethod ? `Object.values({${value}})[0]` : String(value)
  }
  if (Array.isArray(value)) return `[${value.map(toSource)}]`
  if (value === null || typeof value !== 'object') return JSON.stringify(value) ?? 'undefined'
  return `{${Object.entries(value).map(([key, item]) => `[${JSON.stringify(key)}]:${toSource(item)}`)}}`
}

function propsSource(props) {
  if (typeof props === 'string') return toSource({ value: props })
  return typeof props === 'function' ? `(${props})()` : toSource(props)
}

/**
 * `<ReadmeEditor/>` under StrictMode on a bare page.
 *
 * Props are an object, a function that returns one, or just the Markdown for `value`. Functions travel as source and
 * run in the page: they see none of the test's variables, but do see `React`, `h` (its `createElement`), `tiptap`
 * (@tiptap/core), `tiptapReact`, `readmeEditor` (the main entry), `syntaxes` and `host`.
 */
export class HostedEditor extends Writer {
  #requests = new Set()

  constructor(page) {
    super(page)
    page.on('request', (request) => request.resourceType() === 'script' && this.#requests.add(request))
    for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => this.#requests.delete(request))
  }

  /**
   * Waits until the page has no timer to run and no chunk on its way: the editor has then done all that it puts off
   * until the writer pauses. Use it before asserting that something did not happen. With `within`, it does not wait for
   * timers of more milliseconds than that.
   */
  async idle({ within = 900 } = {}) {
    const hasNoTimer = (longest) => [...host.pendingTimers.values()].every((delay) => delay > longest)
    // A timer may ask for a chunk, and a chunk may set a timer, so two quiet frames in a row are needed.
    for (let quietFrames = 0; quietFrames < 2;) {
      await this.page.waitForFunction(hasNoTimer, within)
      await this.settle()
      const isQuiet = this.#requests.size === 0 && (await this.page.evaluate(hasNoTimer, within))
      quietFrames = isQuiet ? quietFrames + 1 : 0
    }
  }

  /**
   * Mounts a new editor. A given `value` or `mode` is controlled: the host feeds changes back at once, after `echo`
   * milliseconds, or never when `echo` is false. `around` is a component of the host's to hold it.
   */
  async mount(props = '', options = {}) {
    await this.page.evaluate(`host.mount(${propsSource(props)}, ${toSource(options)})`)
    await this.page.locator('.ProseMirror:not([aria-busy]):visible, .cm-content:visible').first().waitFor()
  }

  /** Renders again, with these props in place of the same ones before. */
  async setProps(props) {
    await this.page.evaluate(`host.setProps(${propsSource(props)})`)
  }

  unmount() {
    return this.page.evaluate(() => host.unmount())
  }

  /** Runs a function on the component's ref, in the page: `withRef((ref, text) => ref.insertMarkdown(text), '# A')`. */
  withRef(action, argument) {
    return this.page.evaluate(`(${action})(host.ref, ${toSource(argument)})`)
  }

  markdown() {
    return this.page.evaluate(() => host.ref.getMarkdown())
  }

  /** Waits until the Markdown is exactly this. */
  expectMarkdown(markdown) {
    return expect.poll(() => this.markdown()).toBe(markdown)
  }

  /** The arguments of each call of `onChange`, `onSave`, `onError`, `onModeChange` or `onDiagnostics`. */
  calls(name) {
    return this.page.evaluate((name) => host.calls[name], name)
  }

  /** The Markdown that each `onChange` gave. */
  async changes() {
    return (await this.calls('onChange')).map(([markdown]) => markdown)
  }
}
