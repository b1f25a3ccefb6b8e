import { expect } from 'vitest'
import { openMarkdown, toMarkdown } from '../../kit/markdown.ts'
import { edited } from '../../kit/tests/edit.ts'
import * as factories from '../index.ts'

/** All eight, with their default options. */
export const ALL = Object.values(factories).map((factory) => factory())

const isSet = (value) => value && !['{}', '[]'].includes(JSON.stringify(value))
const fieldsOf = (attrs) =>
  Object.entries(attrs)
    .filter(([name, value]) => isSet(value) && !['colspan', 'rowspan', 'level'].includes(name))
    .map(([name, value]) => (value === true ? name : `${name}=${valueOf(value)}`))
    .join(' ')
const valueOf = (value) =>
  typeof value !== 'object' ? value : Array.isArray(value) ? value.map(valueOf).join('') : `{${fieldsOf(value)}}`
const nameOf = ({ type, attrs }) => type.name + (fieldsOf(attrs) && `<${fieldsOf(attrs)}>`)

function describe(node) {
  const content = node.childCount ? `(${node.children.map(describe).join('')})` : ''
  const own = node.isText ? node.text : `‹${nameOf(node)}${content}›`
  return node.marks.reduceRight((inner, mark) => `‹${nameOf(mark)}(${inner})›`, own)
}

/** Checks for pages in a language. */
export function language(dialect, ...syntaxes) {
  const options = { dialect, syntaxes }
  return {
    options,
    /** Checks what a page means, leaving out a lone paragraph, and that it is saved with and without its source. */
    reads(source, meaning) {
      const { doc, save } = openMarkdown(source, options)
      doc.check()
      const isSentence = doc.childCount === 1 && doc.firstChild.type.name === 'paragraph'
      expect((isSentence ? doc.firstChild : doc).children.map(describe).join('')).toBe(meaning)
      expect(save(doc.type.schema.nodeFromJSON(doc.toJSON()))).toBe(source)
      expect(openMarkdown(toMarkdown(doc, options), options).doc.toJSON()).toEqual(doc.toJSON())
    },
    /** Checks that a letter typed after some text is the only change. */
    typesOneLetter(source, after) {
      expect(edited(source, (edit) => edit.type(after, 'Q'), options)).toBe(source.replace(after, () => `${after}Q`))
    },
    edited: (source, change) => edited(source, change, options),
    /** How plain text is saved, given that it reopens as that text. */
    literal: (text) => edited('X', (edit) => edit.replaceWith(1, 2, edit.schema.text(text)), options),
  }
}
