import { expect } from '../support/index.ts'

/** Runs in the browser before React does. */
function installCounters() {
  const work = (window.work = {})
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => work.commits++,
  }
  // A syntax's transforms are given the tree of every text that is parsed.
  const count = ({ position }) => void (work.parsed += position.end.offset - position.start.offset)
  window.countingSyntaxes = [{ name: 'counter', fromMarkdown: { transforms: [count] } }]
  let parsedBeforeKey = 0
  addEventListener('keydown', () => (parsedBeforeKey = work.parsed), true)
  window.countKey = () => (work.parsedForChange = work.parsed - parsedBeforeKey)

  const sizeOf = (node) => 1 + (node.querySelectorAll?.('*').length ?? 0)
  new MutationObserver((records) => {
    for (const { type, addedNodes, removedNodes } of records) {
      if (type !== 'childList') work.redrawn++
      for (const node of [...addedNodes, ...removedNodes]) work.redrawn += sizeOf(node)
    }
  }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
}

/** Mounts a controlled editor whose work is counted, and waits for the whole page. */
export async function mountCounted(editor, text) {
  const { page } = editor
  if (!(await page.evaluate(() => window.work))) {
    await page.addInitScript(installCounters)
    await page.reload()
  }
  const opening = await workOf(editor, async () => {
    await page.evaluate((value) => host.mount({ value, syntaxes: countingSyntaxes, onChange: countKey }, {}), text)
    await expect(editor.rich).toContainText(text.trimEnd().split('\n').at(-1), { timeout: 90_000 })
    await expect(page.getByRole('progressbar')).toHaveCount(0)
  })
  // A counter that had stopped counting would pass every limit.
  expect(opening.parsed).toBeGreaterThan(text.length * 0.9)
  expect(opening.redrawn).toBeGreaterThan(text.length / 200)
  expect(opening.commits).toBeGreaterThan(0)
}

/**
 * The work of an action and of the pause after it: the characters parsed, those of them between a key and its
 * `onChange`, the DOM nodes added, removed or changed, and React's commits.
 */
export async function workOf(editor, action) {
  await editor.page.evaluate(() => Object.assign(work, { parsed: 0, parsedForChange: 0, redrawn: 0, commits: 0 }))
  await action()
  await editor.idle()
  return editor.page.evaluate(() => work)
}
