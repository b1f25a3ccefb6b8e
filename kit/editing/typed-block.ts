import type { Node } from '@tiptap/pm/model'
import type { EditorState, Transaction } from '@tiptap/pm/state'
import { takeLineStart } from '../../extensions/editing/block-rule.ts'
import { continueAfter, insertBlock } from '../../extensions/editing/insert-block.ts'
import { selectNear } from '../../extensions/editing/stops.ts'
import { ancestor, caretAtEdge, isBreak, isProse, isSolid, takesBlock } from '../../extensions/editing/structure.ts'
import { is, isCell, isList, isTable, traitsOf } from '../../schema/traits.ts'
import { holds, readBlocks, typingRules } from './reading.ts'

/** The lines that would end the block that a line begins. */
function closerOf(state: EditorState, line: string): string {
  const tag = /^<(\w+)(?:\s[^>]*)?(?<!\/)>$/.exec(line)
  const closer = typingRules(state).reduce<string | undefined>(
    (found, rules) => rules.closeBlock?.(line) ?? found,
    tag ? `</${tag[1]}>` : undefined,
  )
  return closer ? `\n${closer}` : ''
}

/** Blocks with a marker have input rules. If the line is still text, the writer has undone that rule. */
function isBegunByEnter(block: Node): boolean {
  // `[Note]: important` is a definition to Markdown alone.
  if (is(block, 'definition')) return /[/:#.]\w/.test(block.attrs.href)
  const { typedByRule, source } = traitsOf(block)
  return !(isProse(block) || isList(block) || is(block, 'blockquote') || typedByRule || source)
}

/** Turns the line before the caret into the block that it begins: a fence, a tag, a comment, a row of pipes. */
export function readTypedBlock(state: EditorState, tr: Transaction): boolean {
  const $caret = caretAtEdge(tr.selection, 1)
  if (!$caret || !is($caret.parent, 'paragraph')) return false
  const { children } = $caret.parent
  const nodes = children.slice(children.findLastIndex(isBreak) + 1)
  if (!nodes.every((node) => node.isText && node.marks.every((mark) => mark.type.name === 'link'))) return false
  const typed = nodes.map((node) => node.text).join('')
  const line = typed.trimEnd()
  if (!/^[!-/:-@[-`{-~]/.test(line)) return false
  const blocks = readBlocks(state, line + closerOf(state, line))
  const block = blocks.child(0)
  if (blocks.childCount > 1 || !isBegunByEnter(block) || holds(blocks, 'unparsed')) return false
  const isNestedTable = isTable(block) && ancestor($caret, isCell)
  if (isNestedTable || !takesBlock(tr.doc.resolve($caret.after()), block.type)) return false
  if (!takeLineStart(tr, $caret.pos - typed.length) || !insertBlock(tr, block)) return false
  if (isTable(block)) return selectNear(tr, tr.selection.$from.after(-2), 1)
  return !isSolid(block) || continueAfter(tr, tr.selection.from)
}
