import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { childrenOf } from '../../parser/nodes.ts'
import { parseTree } from '../../parser/tree.ts'
import { openPage } from '../../schema/page.ts'
import { languageOf } from '../language.ts'
import { openMarkdown } from '../markdown.ts'
import { LANGUAGES } from './languages.ts'
import { runs } from './pages.ts'

describe.each(LANGUAGES)('in $name', ({ options, anyText }) => {
  const language = languageOf(options)

  test('any text opens, and saves unchanged', () => {
    const property = fc.property(anyText, (text) => {
      const { doc, save } = openMarkdown(text, options)
      doc.check()
      expect(save(doc.type.schema.nodeFromJSON(doc.toJSON()))).toBe(text)
    })
    fc.assert(property, runs(300))
  })

  test('windowed and whole parses are equal', () => {
    const property = fc.property(anyText, fc.nat(40), (text, size) => {
      expect(parseTree(text, language.grammar, size)).toEqual(parseTree(text, language.grammar, Infinity))
    })
    fc.assert(property, runs(300))
  })

  test('reading only what an edit touched gives the same as reading all', () => {
    const property = fc.property(anyText, fc.nat(), fc.nat(6), anyText, (text, place, length, other) => {
      const at = place % (text.length + 1)
      const edited = text.slice(0, at) + other.slice(0, 6) + text.slice(at + length)
      const again = openPage(edited, language, { previous: openPage(text, language) })
      expect(again.doc.toJSON()).toEqual(openPage(edited, language).doc.toJSON())
    })
    fc.assert(property, runs(300))
  })

  test('every node has a position, inside that of its parent', () => {
    const check = (node, from, to) => {
      const [start, end] = [node.position.start.offset, node.position.end.offset]
      expect([node.type, from <= start && start <= end && end <= to]).toEqual([node.type, true])
      // The fields of a magic block stand in any order.
      for (const child of childrenOf(node))
        check(child, ...(node.data?.encoded || from === -1 ? [-1, to] : [start, end]))
    }
    fc.assert(
      fc.property(anyText, (text) => check(parseTree(text, language.grammar), 0, text.length)),
      runs(200),
    )
  })
})
