import type { Literal } from 'mdast'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { escapedInSpan } from '../../serializer/inline/escapes.ts'
import { HtmlComment, InlineHtmlComment, InlineJsxComment, JsxComment } from './node.ts'
import { commentFlow, commentSpans, commentText } from './parse.ts'

function write(opener: string, closer: string, isBlock: boolean): (node: Literal) => string {
  return ({ value }) => {
    const space = isBlock && value.includes('\n') ? '\n' : ' '
    return opener + space + (value && value + space) + closer
  }
}

const toMarkdown = writers({
  jsxComment: write('{/*', '*/}', true),
  inlineJsxComment: write('{/*', '*/}', false),
  htmlComment: write('<!--', '-->', true),
  inlineHtmlComment: write('<!--', '-->', false),
})

/** HTML comments alone, for a dialect in which CommonMark's rules find them. */
export const htmlComment: Syntax = { name: 'comment', extensions: [HtmlComment, InlineHtmlComment], toMarkdown }

/** JSX and HTML comments. */
export const comment: Syntax = {
  name: 'comment',
  parse: { flow: [commentFlow], text: [commentText], literals: commentSpans },
  extensions: [HtmlComment, InlineHtmlComment, JsxComment, InlineJsxComment],
  toMarkdown,
  // ReadMe deletes a comment even after a backslash.
  write: { escapes: { always: [{ pattern: /\{(?=\/\*)/g, spell: escapedInSpan }] } },
}
