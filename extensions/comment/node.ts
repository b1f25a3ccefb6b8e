import { literalNode } from '../literal-node.ts'

const traits = { comment: true }

// A comment cannot contain its own closing delimiter, so a backslash is inserted into it.
const jsxText = (text: string): string => text.trim().replaceAll('*/', '*\\/')
const htmlText = (text: string): string => text.trim().replaceAll('-->', '--\\>')

/** A blank line or a block marker would end the paragraph around an inline comment, so such text is put on one line. */
const inlineHtmlText = (text: string): string =>
  /\n\s*(?:[\n>#<`~=]|[-*+] |\d+[.)] )/.test(text) ? htmlText(text).replace(/\n\s*/g, ' ') : htmlText(text)

/** A JSX comment on lines of its own. Whatever it holds is plain text. */
export const JsxComment = literalNode({
  name: 'jsxComment',
  type: 'jsxComment',
  traits,
  mdast: { inlineForm: 'inlineJsxComment' },
  settleText: jsxText,
})

/** A JSX comment in a sentence. */
export const InlineJsxComment = literalNode({
  name: 'inlineJsxComment',
  type: 'inlineJsxComment',
  group: 'inline',
  traits,
  settleText: jsxText,
})

/** `<!-- … -->` on lines of its own. */
export const HtmlComment = literalNode({
  name: 'htmlComment',
  type: 'htmlComment',
  traits,
  mdast: { inlineForm: 'inlineHtmlComment' },
  settleText: htmlText,
})

/** `<!-- … -->` in a sentence. */
export const InlineHtmlComment = literalNode({
  name: 'inlineHtmlComment',
  type: 'inlineHtmlComment',
  group: 'inline',
  traits,
  settleText: inlineHtmlText,
})
