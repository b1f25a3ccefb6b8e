import { generatePage } from '../../bench/pages.ts'
import { expect, test } from '../support/index.ts'

const PAGE = `${generatePage('dense', 0.1).text}\n- [ ] A task\n\n\`\`\`js\nlet a\n\`\`\`\n`

/** Runs in the browser. Mounts and unmounts editors, in each mode in turn, and keeps weak references to their parts. */
async function mountMany({ value, times }) {
  window.parts ??= []
  for (let count = 0; count < times; count++) {
    const mode = ['rich', 'raw', 'rich', 'split'][count % 4]
    host.mount({ value, mode }, {})
    const shown = mode === 'rich' ? '.ProseMirror' : '.cm-content'
    do await new Promise((done) => setTimeout(done))
    while (!document.querySelector(shown))
    host.ref.focus()
    host.ref.insertMarkdown('Words')
    const { editor } = host.ref
    const held = { editor, view: editor.view, doc: editor.state.doc, element: document.querySelector(shown) }
    for (const [name, part] of Object.entries(held)) parts.push([`${name} ${count} (${mode})`, new WeakRef(part)])
    host.unmount()
  }
}

test('mounting and unmounting many times leaks nothing', async ({ editor, page }) => {
  test.slow()
  const session = await page.context().newCDPSession(page)
  const useEditors = async (times) => {
    await page.evaluate(mountMany, { value: PAGE, times })
    // React and the browser hold on to the last thing that was rendered or had the caret, so something else is.
    await editor.mount('')
    await editor.rich.click()
    await page.keyboard.type('a')
    await editor.unmount()
    await page.locator('#outside').click()
    await page.requestGC()
  }
  const alive = async () => {
    await page.requestGC()
    return page.evaluate(() => parts.filter(([, part]) => part.deref()).map(([name]) => name))
  }
  // The first editors load code and add its styles, once for the page.
  await useEditors(4)
  await expect.poll(alive, { timeout: 15_000 }).toEqual([])
  const before = await session.send('Memory.getDOMCounters')
  await useEditors(48)
  await expect.poll(alive, { timeout: 15_000 }).toEqual([])
  const after = await session.send('Memory.getDOMCounters')
  // Anything left by each editor, or by each of one mode, would add 12 or more.
  expect(after.nodes - before.nodes).toBeLessThan(12)
  expect(after.jsEventListeners - before.jsEventListeners).toBeLessThan(12)
})
