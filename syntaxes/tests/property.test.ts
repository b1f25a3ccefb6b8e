// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import { EditorState } from '@tiptap/pm/state'
import fc from 'fast-check'
import { afterAll, describe, expect, test } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { ReadmeKit } from '../../kit/readme-kit.ts'
import { getMarkdown } from '../../kit/source.ts'
import { act, edits } from '../../kit/tests/commands.ts'
import { runs } from '../../kit/tests/pages.ts'
import { parseTree } from '../../parser/tree.ts'
import { languageOf } from '../../schema/language.ts'
import { openPage } from '../../schema/page.ts'
import { sameMeaning } from '../../schema/same-meaning.ts'
import { settle } from '../../schema/settle.ts'
import { sourcesIn } from '../../serializer/escalate.ts'
import { anyText, soundPage, typedText } from './pages.ts'
import { ALL } from './reading.ts'

describe.each(['readme', 'gfm'])('with all eight syntaxes, in %s', { timeout: 600_000 }, (dialect) => {
  const options = { dialect, syntaxes: ALL }
  const language = languageOf(options)

  test('any text opens, and saves unchanged', () => {
    const property = fc.property(anyText, (text) => {
      const { doc, save } = openMarkdown(text, options)
      doc.check()
      expect(save(doc.type.schema.nodeFromJSON(doc.toJSON()))).toBe(text)
    })
    fc.assert(property, runs(200))
  })

  test('windowed and whole parses are equal', () => {
    const property = fc.property(anyText, fc.nat(40), (text, size) => {
      expect(parseTree(text, language, size)).toEqual(parseTree(text, language, Infinity))
    })
    fc.assert(property, runs(200))
  })

  test('reading only what an edit touched gives the same as reading all', () => {
    const property = fc.property(anyText, fc.nat(), fc.nat(6), anyText, (text, place, length, other) => {
      const at = place % (text.length + 1)
      const edited = text.slice(0, at) + other.slice(0, 6) + text.slice(at + length)
      const again = openPage(edited, language, { previous: openPage(text, language) })
      expect(again.doc.toJSON()).toEqual(openPage(edited, language).doc.toJSON())
    })
    fc.assert(property, runs(200))
  })

  const errors = []
  const editor = new Editor({
    extensions: [ReadmeKit.configure({ ...options, onError: (error) => errors.push(error.message) })],
  })
  afterAll(() => editor.destroy())

  test('after any commands the saved text reopens as the same document, and undo gives the opened bytes', () => {
    const typing = fc.tuple(fc.nat(999), fc.constant(0), fc.tuple(fc.constant('type'), typedText))
    const property = fc.property(soundPage, edits, fc.array(typing, { maxLength: 2 }), (text, commands, typed) => {
      const { schema, plugins } = editor.state
      editor.view.updateState(EditorState.create({ schema, plugins }))
      editor.chain().setMeta('addToHistory', false).setMarkdown(text).run()
      errors.length = 0
      const sources = new Set(sourcesIn(editor.state.doc))
      for (const step of [...commands, ...typed]) act(editor, step)
      const saved = getMarkdown(editor.state)
      const [doc] = settle(editor.state.doc, language.schema).nodes
      // What is typed into raw source may rightly reopen as something else.
      if (sourcesIn(doc).every((source) => sources.has(source))) {
        const reopened = openPage(saved, language).doc
        if (!sameMeaning(doc, reopened, dialect)) expect(String(reopened), JSON.stringify(saved)).toBe(`${doc} `)
        expect(errors).toEqual([])
      }
      while (editor.commands.undo());
      expect(getMarkdown(editor.state)).toBe(text)
    })
    fc.assert(property, runs(100))
  })
})
