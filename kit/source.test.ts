// @vitest-environment happy-dom
import { closeHistory } from '@tiptap/pm/history'
import { describe, expect, test } from 'vitest'
import { write } from '../e2e/editing/typist.ts'
import { loadedShare, loadMore, startLoading } from './source-loading.ts'
import { offsetAt, posAt } from './source-positions.ts'
import { currentPage } from './source.ts'

describe('setMarkdown', () => {
  test('changes the spelling alone, in a step that can be undone', () => {
    const page = write('*a*\n')
    const { doc } = page.editor.state
    expect(page.run('setMarkdown', '_a_\n').markdown).toBe('_a_\n')
    expect(page.editor.state.doc).toBe(doc)
    expect([page.run('undo').markdown, page.run('redo').markdown]).toEqual(['*a*\n', '_a_\n'])
  })

  test('keeps the caret between two changes', () => {
    expect(write('a\n\n- bˆc\n\nd\n').run('setMarkdown', '# x\n\na\n\n- bc!\n\ne\n').type('Q').markdown).toBe(
      '# x\n\na\n\n- bQc!\n\ne\n',
    )
  })

  test('undoes through rich and raw edits to the opened bytes', () => {
    const page = write('*  aˆ\r\n').type('b')
    page.editor.view.dispatch(closeHistory(page.editor.state.tr))
    page.run('setMarkdown', '+ ab\r\n')
    expect([page.run('undo').markdown, page.run('undo').markdown]).toEqual(['*  ab\r\n', '*  a\r\n'])
  })

  test('keeps all sections but the one that changed', () => {
    const text = Array.from({ length: 50 }, (_, index) => `Paragraph ${index}.\n\n`).join('')
    const page = write(text)
    const before = new Set(currentPage(page.editor.state).sections)
    page.run('setMarkdown', text.replace('25.', '25!'))
    expect(
      currentPage(page.editor.state)
        .sections.filter((section) => !before.has(section))
        .map((section) => section.text),
    ).toEqual(['Paragraph 25!\n\n'])
  })
})

describe('inserted Markdown is saved as it was given', () => {
  test.each([
    ['in a sentence', '*a*ˆ b\n', ' __c__ \\! d', '*a* __c__ \\! d b\n'],
    ['between blocks', 'aˆ\n\n- b\n', '\n#C\n\n\n+  d\n\n***\n', 'a\n\n#C\n\n\n+  d\n\n***\n\n- b\n'],
    ['with its indentation', 'aˆ\n', '  {/*\n    b\n  */}', 'a\n\n  {/*\n    b\n  */}\n'],
    ['with the line endings of the file', 'aˆ\r\n', '~~~\nb\n~~~', 'a\r\n\r\n~~~\r\nb\r\n~~~\r\n'],
    ['in a container', '> aˆ\n', 'B\n=', '> a\n>\n> B\n> =\n'],
    ['as a comment in a sentence', 'aˆb\n', '{/*c*/}', 'a{/*c*/}b\n'],
    ['on an empty page', '', '---\na: b\n---\n\n\nc', '---\na: b\n---\n\n\nc'],
  ])('%s', (_, marked, markdown, saved) => {
    const page = write(marked).run('insertMarkdown', markdown)
    expect([page.markdown, page.run('undo').markdown]).toEqual([saved, marked.replace('ˆ', '')])
  })
})

test.each([
  '# a\r\n\r\n> - \\* &amp; **bˆc**\r\n',
  '| a |\n|-|\n| `x\\|yˆz` |\n',
  '<Tab>\n  ```js\n  a\n  bˆc\n  ```\n</Tab>\n',
  '[block:callout]{"body":"a\\n\\nbˆc","title":"d"}[/block]',
  'a {user.b} {/* cˆd */}\n',
])('positions and offsets meet at the same character in %j', (marked) => {
  const { state } = write(marked).editor
  const [pos, offset] = [state.selection.from, marked.indexOf('ˆ')]
  expect([offsetAt(state, pos), posAt(state, offset)]).toEqual([offset, pos])
})

describe('a page that is loading', () => {
  const text = `[First][r] one\n\n${'* item\n\n---\n\n'.repeat(40)}<Tab>\n\nlast\n\n</Tab>\n\n[r]: /r\n`

  function startTyping() {
    const page = write('')
    const { editor } = page
    editor.view.dispatch(startLoading(editor.state, editor.state.tr, text, 20))
    return page.run('setTextSelection', editor.state.doc.child(0).nodeSize - 1)
  }

  test('has its start alone in the document, and is saved whole with what is typed', () => {
    const page = startTyping()
    expect(page.tree).not.toContain('last')
    expect(page.type('!').markdown).toBe(text.replace('one', 'one!'))
  })

  test('ends as if it had been opened at once, and undoes to the opened bytes', () => {
    const page = startTyping()
    const { editor } = page
    let typed = ''
    for (; loadedShare(editor.state) < 1; typed += 's') {
      editor.view.dispatch(loadMore(editor.state, 40))
      expect(page.type('s').markdown).toBe(text.replace('one', `one${typed}s`))
    }
    expect(typed.length).toBeGreaterThan(3)
    expect(page.tree).toBe(write(text.replace('one', `one${typed}`)).tree)
    while (editor.commands.undo());
    expect(page.markdown).toBe(text)
  })
})
