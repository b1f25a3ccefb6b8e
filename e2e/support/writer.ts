import { expect, test } from '@playwright/test'

/** What a writer does in an editor, on whichever page it is embedded. */
export class Writer {
  constructor(page) {
    this.page = page
    /** The editable element of rich mode. */
    this.rich = page.locator('.ProseMirror').first()
    /** The editable element of raw mode. */
    this.raw = page.locator('.cm-content').first()
  }

  /** Types with real key presses. A `\n` is Enter. */
  type(text) {
    return this.page.keyboard.type(text)
  }

  /** Presses keys in turn. `Mod` is Control, or Command on a Mac. */
  async press(...keys) {
    for (const key of keys) {
      await this.page.keyboard.press(key.replace(/\bMod\b/, 'ControlOrMeta'))
      await this.settle()
    }
  }

  /** Waits for a frame. The browser reports a moved caret in a later task, and a test is quicker than any hand. */
  settle() {
    return this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))
  }

  /** Selects text as it is shown. Options: `nth`, the occurrence from 0; `within`, a locator such as `this.raw`. */
  select(text, options) {
    return this.#setSelection(text, [0, text.length], options)
  }

  caretBefore(text, options) {
    return this.#setSelection(text, [0, 0], options)
  }

  caretAfter(text, options) {
    return this.#setSelection(text, [text.length, text.length], options)
  }

  async #setSelection(text, offsets, { nth = 0, within } = {}) {
    const area = within ?? this.page.locator('.ProseMirror:visible, .cm-content:visible').first()
    await expect(area).toContainText(text)
    await area.evaluate(selectText, { text, offsets, nth })
    await this.settle()
  }

  /** Keeps the news of a moved caret from the editor while something happens, as a busy browser does for a moment. */
  async whileCaretIsUnreported(happen) {
    await this.page.evaluate(() => {
      window.holdBack = (event) => event.stopImmediatePropagation()
      addEventListener('selectionchange', window.holdBack, true)
    })
    await happen()
    await this.page.evaluate(() => {
      removeEventListener('selectionchange', window.holdBack, true)
      document.dispatchEvent(new Event('selectionchange'))
    })
  }

  /** Pastes through the real clipboard: plain text, or `{ text, html, png }` with `png` as bytes. */
  async paste(content, keys = 'Mod+v') {
    const { text, html, png } = typeof content === 'string' ? { text: content } : content
    const parts = { 'text/plain': text, 'text/html': html, 'image/png': png && Uint8Array.from(png) }
    await this.page.evaluate(
      (given) => {
        const blobs = given.map(([type, part]) => [type, new Blob([part], { type })])
        return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))])
      },
      Object.entries(parts).filter(([, part]) => part !== undefined),
    )
    await this.press(keys)
  }

  /** What is on the real clipboard, as `{ text, html }`. */
  clipboard() {
    return this.page.evaluate(async () => {
      const [item] = await navigator.clipboard.read({ unsanitized: ['text/html'] })
      const read = async (type) => (item.types.includes(type) ? (await item.getType(type)).text() : undefined)
      return { text: await read('text/plain'), html: await read('text/html') }
    })
  }

  /** Saves a picture of the page among the run's results, or in the folder that `SCREENSHOTS` names. */
  async screenshot(name, options) {
    const folder = process.env.SCREENSHOTS
    const path = folder ? `${folder}/${name}.png` : test.info().outputPath(`${name}.png`)
    await this.page.screenshot({ path, animations: 'disabled', ...options })
    return path
  }
}

/** Runs in the browser. The text may run across elements, and a node view's controls are passed over. */
async function selectText(area, { text, offsets, nth }) {
  const editable = area.closest('.ProseMirror, .cm-content') ?? area
  if (document.activeElement !== editable) {
    editable.focus({ preventScroll: true })
    // On focus ProseMirror sets a 20 ms timer that puts its own selection back. This one is queued right behind it.
    await new Promise((done) => setTimeout(done, 20))
  }
  const nodes = []
  const walker = document.createTreeWalker(area, NodeFilter.SHOW_TEXT)
  while (walker.nextNode()) {
    if (walker.currentNode.parentElement.isContentEditable === area.isContentEditable) nodes.push(walker.currentNode)
  }
  const shown = nodes.map((node) => node.data).join('')
  let start = -1
  for (let count = 0; count <= nth; count++) {
    start = shown.indexOf(text, start + 1)
    if (start < 0) throw new Error(`The editable text has "${text}" ${count} times`)
  }
  // Between two nodes, the point stays in the one that holds the text.
  const pointAt = (offset) => {
    let left = start + offset
    for (const node of nodes) {
      if (left < node.length || (left === node.length && offset > 0)) return [node, left]
      left -= node.length
    }
  }
  const [anchor, head] = offsets.map(pointAt)
  getSelection().setBaseAndExtent(...anchor, ...head)
  if (start + offsets[1] === 0) {
    // Just after it gains focus, each editor takes a caret at its very start for the browser's doing, and undoes it once.
    document.dispatchEvent(new Event('selectionchange'))
    getSelection().setBaseAndExtent(...anchor, ...head)
  }
  head[0].parentElement.scrollIntoView({ block: 'nearest' })
}
