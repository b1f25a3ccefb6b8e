import { anchorAt } from '../../review/anchor.ts'
import { test as base, expect } from '../support/index.ts'

export { expect }

/** A thread by Ann on the first place where a text has some words. */
export function threadOn(text, words, body = `About ${words}`, more = {}) {
  const from = text.indexOf(words)
  if (from < 0) throw new Error(`The text lacks "${words}"`)
  const comments = [{ author: 'Ann', body, time: '2025-03-04T10:30:00Z' }]
  return { id: words, anchor: anchorAt(text, from, from + words.length), comments, ...more }
}

export const test = base.extend({
  /** An editor whose host stores threads, and gives them back a moment later. */
  review: async ({ editor, page }, use) => {
    const panel = page.getByRole('region', { name: 'Comments' })
    await use({
      panel,
      open: (props) =>
        editor.mount({
          author: 'Bo',
          threads: [],
          onThreadsChange(threads) {
            window.stored = JSON.parse(JSON.stringify(threads))
            setTimeout(() => host.ref && host.setProps({ threads: window.stored }))
          },
          ...props,
        }),
      stored: () => page.evaluate(() => window.stored),
      card: (quote) => panel.getByRole('article', { name: `Thread on "${quote}"` }),
      /** Waits until the highlighted text of a pane is this. */
      expectHighlighted: (text, pane = editor.rich) =>
        expect.poll(async () => (await pane.locator('.rme-thread-text').allTextContents()).join('')).toBe(text),
    })
  },
})
