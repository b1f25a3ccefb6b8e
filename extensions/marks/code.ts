import { Code as BaseCode } from '@tiptap/extension-code'
import { toString } from 'mdast-util-to-string'

/** A code span. Unlike TipTap's it combines with other marks, as in a link whose text is code. */
export const Code = BaseCode.extend({
  excludes: 'code',

  mdast: {
    from: ['inlineCode'],
    write: (_, children) => ({ type: 'inlineCode', value: toString(children) }),
  },
})
