import { Document as BaseDocument } from '@tiptap/extension-document'

/** A page. Front matter can only come first. */
export const Document = BaseDocument.extend({ content: 'frontMatter? block+' })
