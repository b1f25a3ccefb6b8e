import { expect } from '@playwright/test'

const MOD = process.platform === 'darwin' ? 'Meta' : 'Control'
const POLLING = { intervals: [20, 50, 100] }

/** What a writer does, with real keys and clicks, through any of the drivers in `drivers/`. */
export class Writer {
  constructor(driver) {
    this.driver = driver
  }

  /** Calls a function of `in-page.js`. */
  probe(name, ...values) {
    return this.driver.evaluate(`probe.${name}(...${JSON.stringify(values)})`)
  }

  /** Mounts a new editor on some Markdown. */
  async open(value, props = {}) {
    await this.driver.evaluate(`host.mount(${JSON.stringify({ value, ...props })}, {})`)
    await this.expectPoll(
      async () => (await this.probe('texts', '.ProseMirror:not([aria-busy]), .cm-content')).length,
    ).toBeGreaterThan(0)
  }

  caretBefore(text) {
    return this.probe('placeCaret', text, false)
  }

  caretAfter(text) {
    return this.probe('placeCaret', text, true)
  }

  async type(text) {
    await this.driver.type(text)
    await this.probe('settle')
  }

  /** Presses keys in turn, such as `Enter`, `Mod+z` or `ArrowLeft*3`. */
  async press(...presses) {
    for (const press of presses) {
      const [chord, times = 1] = press.split('*')
      for (let count = 0; count < Number(times); count++) {
        await this.driver.press(chord.replace('Mod', MOD).split('+'))
        await this.probe('settle')
      }
    }
  }

  /** Clicks the control whose name starts so, once it is shown and nothing covers it. */
  click(name, within = 'body') {
    return this.#point('click', 'pointOfControl', name, within)
  }

  clickAfter(text, within = '.ProseMirror') {
    return this.#point('click', 'pointOfText', text, within, 1)
  }

  hover(text) {
    return this.#point('hover', 'pointOfText', text, '.ProseMirror')
  }

  async #point(action, ...query) {
    let point
    await this.expectPoll(
      async () => (point = await this.probe(...query)),
      `a place to ${action} "${query[1]}"`,
    ).toBeTruthy()
    await this.driver[action](point)
    await this.probe('settle')
  }

  /** Fills the real clipboard, by a real copy in the host's own field. Parts go by type, such as `text/html`. */
  async copyFromElsewhere(parts) {
    await this.driver.evaluate(`(outside.value = 'text', outside.focus(), outside.select())`)
    await this.probe('offerOnCopy', parts)
    await this.press('Mod+c')
  }

  expectPoll(read, message) {
    return expect.poll(read, { ...POLLING, message })
  }

  /** Waits until the host has been given exactly this Markdown by `onChange`. */
  expectSaved(markdown) {
    return this.expectPoll(() => this.driver.evaluate('host.calls.onChange.at(-1)?.[0]')).toBe(markdown)
  }

  /** Waits until the shown elements that match a selector have these texts. */
  expectShown(selector, texts) {
    return this.expectPoll(() => this.probe('texts', selector), selector).toEqual(texts)
  }

  expectFocus(selector) {
    return this.expectPoll(() => this.probe('hasFocus', selector), `the focus in ${selector}`).toBe(true)
  }
}
