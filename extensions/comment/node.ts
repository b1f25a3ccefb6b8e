import { literalNode } from '../literal-node.ts'

const traits = { comment: true }

// A comment cannot hold its own closer, so a backslash keeps the two apart.
const jsxText = (text: string): string => text.trim().replaceAll('*/', '*\\/')
const htmlText = (text: string): string => text.trim().replaceAll('-->', '--\\>')

/** In a sentence, a line that is blank or starts like a block would end it. */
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
