// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import { EditorState } from '@tiptap/pm/state'
import fc from 'fast-check'
import { afterAll, describe, expect, test } from 'vitest'
import { sameMeaning } from '../../schema/same-meaning.ts'
import { settle } from '../../schema/settle.ts'
import { sourcesIn } from '../../serializer/escalate.ts'
import { ReadmeKit } from '../readme-kit.ts'
import { getMarkdown, readMarkdown } from '../source.ts'
import { act } from './commands.ts'
import { LANGUAGES } from './languages.ts'
import { runs } from './pages.ts'

describe.each(LANGUAGES)('in $name, after any commands', ({ options, soundPage, edits }) => {
  const errors = []
  const editor = new Editor({
    extensions: [ReadmeKit.configure({ ...options, onError: (error) => errors.push(error.message) })],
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
        if (!sameMeaning(doc, reopened)) expect(String(reopened), JSON.stringify(saved)).toBe(`${doc} `)
      }
      while (editor.commands.undo());
      expect(getMarkdown(editor.state)).toBe(text)
    })
    fc.assert(property, runs(150))
  }, 600_000)
})
