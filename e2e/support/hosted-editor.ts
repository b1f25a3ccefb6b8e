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
  /**
   * Mounts a new editor. A given `value` or `mode` is controlled: the host feeds changes back at once, after `echo`
   * milliseconds, or never when `echo` is false.
   */
  async mount(props = '', options = {}) {
    await this.page.evaluate(`host.mount(${propsSource(props)}, ${toSource(options)})`)
    await this.page.locator('.ProseMirror:visible, .cm-content:visible').first().waitFor()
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
