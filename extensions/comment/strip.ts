import type { RootContent } from 'mdast'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import type { Grammar } from '../../parser/grammar.ts'
import { walk } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement } from '../../parser/props.ts'
import { parseTree } from '../../parser/tree.ts'
import { applyEdits } from '../../serializer/diff.ts'

const COMMENTS = ['jsxComment', 'inlineJsxComment', 'htmlComment', 'inlineHtmlComment']

/** Matches an HTML comment, or an element or tag inside which `<!--` does not start a comment. */
const IN_MARKUP =
  /<!--[^]*?-->|<(script|style|pre|textarea|HTMLBlock)\b[^]*?(?:<\/\1\s*>|$)|<[a-z](?:"[^"]*"|'[^']*'|[^"'<>])*>/gi

/** Removes the comments from a Markdown text. */
export function withoutComments(text: string, grammar: Grammar): string {
  const edits: TextEdit[] = []
  const visit = (node: RootContent): boolean => {
    const [from, to] = [startOf(node), endOf(node)]
    if (COMMENTS.includes(node.type)) edits.push({ from, to, insert: '' })
    for (const match of node.type === 'html' ? text.slice(from, to).matchAll(IN_MARKUP) : []) {
      if (match[0].startsWith('<!--'))
        edits.push({ from: from + match.index, to: from + match.index + match[0].length, insert: '' })
    }
    return !isElement(node, 'HTMLBlock')
  }
  for (const tree of parseTree(text, grammar).children) walk(tree, visit)
  return applyEdits(
    text,
    edits.sort((a, b) => a.from - b.from),
  )
}
