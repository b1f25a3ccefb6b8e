// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import { expect, onTestFinished, test } from 'vitest'
import { createKit } from '../create-kit.ts'
import { getMarkdown } from '../source.ts'
import { htmlCleaner } from './foreign-html.ts'

const HTML = '<p><a href="/a">Link</a> <span style="display:none">hidden </span>text</p>'
const [ROUGH, CLEAN] = ['One [Link](/a) hidden text', 'One [Link](/a) text']

/** An editor in which `One ` was typed and some HTML pasted, while the cleaner is still on its way. */
function pasteEarly(html = HTML) {
  let [cleaner, arrive, fail] = []
  const loading = new Promise((...settle) => ([arrive, fail] = settle)).then(() => void (cleaner = htmlCleaner))
  const errors = []
  const kit = createKit({ cleaner: { get: () => cleaner, load: () => loading } })
  const editor = new Editor({
    extensions: [kit.configure({ markdown: '', onError: ({ message }) => errors.push(message) })],
  })
  onTestFinished(() => editor.destroy())
  const type = (text) => editor.view.dispatch(editor.state.tr.insertText(text))
  type('One ')
  editor.view.pasteHTML(html)
  const settled = async (settle) => {
    settle(new Error('No chunk'))
    await new Promise((resolve) => setTimeout(resolve))
  }
  const text = () => getMarkdown(editor.state).trimEnd()
  return { editor, errors, type, text, arrive: () => settled(arrive), fail: () => settled(fail) }
}

test('an early paste is there at once, is cleaned when the cleaner arrives, and is one undo step', async () => {
  const { editor, text, arrive } = pasteEarly()
  expect(text()).toBe(ROUGH)
  await arrive()
  expect(text()).toBe(CLEAN)
  editor.commands.undo()
  expect(text()).toBe('One')
})

test('what is typed before the cleaner arrives stays, with the paste', async () => {
  const { type, text, arrive } = pasteEarly()
  type('!')
  await arrive()
  expect(text()).toBe(`${ROUGH}!`)
})

test('a paste that was undone does not come back', async () => {
  const { editor, text, arrive } = pasteEarly()
  editor.commands.undo()
  await arrive()
  expect(text()).toBe('One')
})

test('when the cleaner fails to load, the paste stays and the host is told', async () => {
  const { errors, text, fail } = pasteEarly()
  await fail()
  expect([text(), errors]).toEqual([ROUGH, ['No chunk']])
})

test('without the cleaner, an address that runs script is still no link', () => {
  expect(pasteEarly('<a href="javascript:alert(1)">a</a><script>b</script>').text()).toBe('One a')
})
