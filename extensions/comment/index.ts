import type { Literal } from 'mdast'
import type { TypingRules } from '../../schema/editing-rules.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { escapedInSpan } from '../../serializer/inline/escapes.ts'
import { Commenting } from './commenting.ts'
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

const HTML = { opener: '<!--', closer: '-->', unclosed: /<!--(?!.*-->)/ }
const JSX = { opener: '{/*', closer: '*/}', unclosed: /\{\/\*(?!.*\*\/\})/ }

function typingRules(...kinds: (typeof HTML)[]): TypingRules {
  return {
    closeBlock: (line) => kinds.find(({ opener, closer }) => line.startsWith(opener) && !line.endsWith(closer))?.closer,
    unclosed: new RegExp(kinds.map(({ unclosed }) => unclosed.source).join('|')),
  }
}

/** HTML comments only, for a dialect that parses them by CommonMark's HTML rules. */
export const htmlComment: Syntax = {
  name: 'comment',
  extensions: [HtmlComment, InlineHtmlComment, Commenting],
  toMarkdown,
  typing: typingRules(HTML),
}

/** JSX and HTML comments. */
export const comment: Syntax = {
  name: 'comment',
  parse: { flow: [commentFlow], text: [commentText], literals: commentSpans },
  extensions: [HtmlComment, InlineHtmlComment, JsxComment, InlineJsxComment, Commenting],
  toMarkdown,
  typing: typingRules(HTML, JSX),
  // ReadMe deletes a comment even after a backslash.
  write: { escapes: { always: [{ pattern: /\{(?=\/\*)/g, spell: escapedInSpan }] } },
}
