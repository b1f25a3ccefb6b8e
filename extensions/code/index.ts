import { Code as BaseCode } from '@tiptap/extension-code'
import { toString } from 'mdast-util-to-string'
import type { Syntax } from '../../schema/syntax.ts'

/** A code span. Unlike TipTap's it combines with other marks, as in a link whose text is code. */
const Code = BaseCode.extend({
  excludes: 'code',
  // With `exitable`, TipTap inserts a space to leave the span, and an arrow key must not change the page.
  exitable: false,

  // The kit reads typed and pasted Markdown with the parser.
  addInputRules: () => [],
  addPasteRules: () => [],

  mdast: {
    from: ['inlineCode'],
    write: (_, children) => ({ type: 'inlineCode', value: toString(children) }),
  },
})

/** Code spans. */
export const code: Syntax = {
  name: 'code',
  extensions: [Code],
}
