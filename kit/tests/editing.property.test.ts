// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import { EditorState, TextSelection } from '@tiptap/pm/state'
import fc from 'fast-check'
import { afterAll, describe, expect, test } from 'vitest'
import { sameMeaning } from '../../schema/same-meaning.ts'
import { settle } from '../../schema/settle.ts'
import { sourcesIn } from '../../serializer/escalate.ts'
import { ReadmeKit } from '../readme-kit.ts'
import { getMarkdown, readMarkdown } from '../source.ts'
import { runs, soundPage, typedText } from './pages.ts'

const COMMANDS = [
  ...['toggleBold', 'toggleItalic', 'toggleStrike', 'toggleCode', 'unsetLink', 'setHardBreak', 'deleteSelection'],
  ...[
    'toggleBulletList',
    'toggleOrderedList',
    'toggleTaskList',
    'toggleBlockquote',
    'toggleCodeBlock',
    'setHorizontalRule',
  ],
  ...['indentItem', 'outdentItem', 'moveBlockUp', 'moveBlockDown', 'duplicateBlock', 'deleteBlock', 'toggleTask'],
  ...['insertTable', 'addRowAfter', 'addColumnBefore', 'deleteRow', 'deleteColumn', 'toggleHeaderRow'],
  ...['toggleCallout', 'toggleCalloutTitle', 'convertMagicBlock', 'toggleCaption', 'addCodeTab', 'toggleComment'],
].map((name) => [name])

const action = fc.oneof(
  { weight: 4, arbitrary: typedText.map((text) => ['type', text]) },
  { weight: 2, arbitrary: fc.constantFrom('Enter', 'Enter', 'Backspace', 'Delete').map((key) => ['press', key]) },
  { weight: 5, arbitrary: fc.constantFrom(...COMMANDS) },
  fc.constantFrom(
    ['toggleHeading', { level: 2 }],
    ['setLink', { href: '/a b' }],
    ['alignColumn', 'center'],
    ['insertVariable', { name: 'a' }],
    ['insertComponent', { name: 'Tabs' }],
    ['setImage', { src: 'a.png', alt: 'b' }],
  ),
  soundPage.map((text) => ['insertMarkdown', text]),
)
const edits = fc.array(fc.tuple(fc.nat(999), fc.constantFrom(0, 0, 0, 1, 3, 8, 30), action), {
  minLength: 1,
  maxLength: 5,
})

function act(editor, [place, length, [name, value]]) {
  const { doc, tr } = editor.state
  const from = Math.round((place / 999) * doc.content.size)
  editor.view.dispatch(
    tr.setSelection(TextSelection.between(doc.resolve(from), doc.resolve(Math.min(doc.content.size, from + length)))),
  )
  if (name === 'press')
    editor.view.someProp('handleKeyDown', (handle) => handle(editor.view, new KeyboardEvent('keydown', { key: value })))
  else if (name !== 'type') editor.commands[name]?.(...(value ? [value] : []))
  else if (editor.state.selection.$from.parent.inlineContent) editor.view.dispatch(editor.state.tr.insertText(value))
}

describe.each(['readme', 'gfm'])('in %s, after any commands', (dialect) => {
  const errors = []
  const editor = new Editor({
    extensions: [ReadmeKit.configure({ dialect, onError: (error) => errors.push(error.message) })],
  })
  afterAll(() => editor.destroy())

  function open(text) {
    const { schema, plugins } = editor.state
    editor.view.updateState(EditorState.create({ schema, plugins }))
    editor.chain().setMeta('addToHistory', false).setMarkdown(text).run()
    errors.length = 0
  }

  test('the saved text reopens as the same document, and undoing everything gives the opened bytes', () => {
    const property = fc.property(soundPage, edits, (text, steps) => {
      open(text)
      const sources = new Set(sourcesIn(editor.state.doc))
      for (const step of steps) act(editor, step)
      const saved = getMarkdown(editor.state)
      const [doc] = settle(editor.state.doc, editor.schema).nodes
      // What is typed into raw source may rightly reopen as something else.
      if (sourcesIn(doc).every((source) => sources.has(source))) {
        const reopened = readMarkdown(
          EditorState.create({ schema: editor.schema, plugins: editor.state.plugins }),
          saved,
        )
        expect(errors).toEqual([])
        if (!sameMeaning(doc, reopened, dialect)) expect(String(reopened), JSON.stringify(saved)).toBe(`${doc} `)
      }
      while (editor.commands.undo());
      expect(getMarkdown(editor.state)).toBe(text)
    })
    fc.assert(property, runs(150))
  }, 600_000)
})
