import type { RootContent } from 'mdast'
import { RuleContext } from '../../parser/diagnostics/context.ts'
import { ELEMENTS, type Fix, fix, type Offsets, offsetsOf, on, type Rule } from '../../parser/diagnostics/rule.ts'
import type { SectionCheck } from '../../parser/diagnostics/section-check.ts'
import { tagsOf } from '../../parser/diagnostics/spelling.ts'
import { BLANK_LINE, columns, containerPrefix, endsLine, lineStart } from '../../parser/lines.ts'
import { childrenOf, type Element } from '../../parser/nodes.ts'
import { endOf, indexAtOrBefore, startOf } from '../../parser/position.ts'
import { isElement } from '../../parser/props.ts'

/*
 * To MDX a line that has nothing but tags and expressions is a block, and a tag on any other line is part of a paragraph.
 * Both tags of an element have to be of one kind, and in a paragraph they have to be in the same one.
 */

const BRACED = [
  'mdxTextExpression',
  'mdxFlowExpression',
  'jsxComment',
  'inlineJsxComment',
  'htmlComment',
  'inlineHtmlComment',
]

/** The tags and expressions in a node, in order. */
function markupIn(context: RuleContext): Offsets[] {
  const { node } = context
  if (BRACED.includes(node.type) || (node.type === 'variable' && !node.legacy)) return [offsetsOf(node)]
  const inner = node.data?.encoded ? [] : context.children().flatMap(markupIn)
  if (node.type === 'html') return [offsetsOf(node)]
  if (!isElement(node) || !node.position) return inner
  const { opener, closer } = tagsOf(node, context)
  return node.name === 'HTMLBlock' ? [offsetsOf(node)] : [opener, ...inner, ...(closer ? [closer] : [])]
}

const blockTagsBySection = new WeakMap<SectionCheck, number[]>()

/** The sorted start offsets of the tags and expressions that MDX parses as blocks. */
function blockTags(context: RuleContext): number[] {
  const { section } = context
  const known = blockTagsBySection.get(section)
  if (known) return known
  let top = context
  while (top.parent) top = top.parent
  const all = top.siblings.flatMap((_, index) => markupIn(new RuleContext(section, top.siblings, index)))
  const starts: number[] = []
  let first = 0
  all.forEach(([, to], index) => {
    if (all[index + 1] && !/[^ \t]/.test(section.text.slice(to, all[index + 1][0]))) return
    if (startsLine(section, all[first][0]) && endsLine(section.text, to))
      for (const [from] of all.slice(first, index + 1)) starts.push(from)
    first = index + 1
  })
  blockTagsBySection.set(section, starts)
  return starts
}

function startsLine(section: SectionCheck, offset: number): boolean {
  const start = section.lineStart(offset)
  return offset - start < 400 && start + containerPrefix(section.text, start, offset).length === offset
}

/** Whether a node contains a block that would end a paragraph, on a line other than the one at `from`. */
function endsParagraph(node: RootContent, from: number, section: SectionCheck): boolean {
  return childrenOf(node).some((child) => {
    if (isElement(child)) return endsParagraph(child, from, section)
    const isBlock = ['heading', 'list', 'blockquote', 'callout', 'code', 'codeTabs', 'thematicBreak', 'table'].includes(
      child.type,
    )
    return (
      isBlock &&
      (child.type === 'list'
        ? !section.isOneLine(from, startOf(child.children.at(-1)!))
        : !section.isOneLine(from, endOf(child)))
    )
  })
}

/** Gives each of some tags a line of its own. */
function ownLines(tags: Offsets[], context: RuleContext): Fix {
  const { section } = context
  const newline = context.newline()
  const edits = tags.flatMap(([from, to]) => [
    ...(startsLine(section, from) ? [] : [context.insert(from, newline)]),
    ...(endsLine(section.text, to) ? [] : [context.insert(to, newline)]),
  ])
  return fix(
    'Put the tags on lines of their own',
    edits.filter((edit, index) => edit.from !== edits[index - 1]?.from),
  )
}

/** Whether a closing tag is indented so far that it is inside the last item of the list before it. */
function isInsideList({ children }: Element, [from]: Offsets, { text }: SectionCheck, lineFrom: number): boolean {
  const last: RootContent | undefined = children.at(-1)
  const content = last?.type === 'list' && last.children.at(-1)?.children[0]
  if (!content) return false
  return columns(text.slice(lineFrom, from)) >= columns(text.slice(lineStart(text, startOf(content)), startOf(content)))
}

/** Elements whose two tags MDX would find in different blocks. */
export const layoutRules: Rule[] = [
  on(ELEMENTS, (node, context) => {
    const { section } = context
    if (context.encodings.length || section.isOneLine(startOf(node), endOf(node)) || node.name === 'HTMLBlock') return
    const { opener, closer } = tagsOf(node, context)
    if (!closer) return
    const starts = blockTags(context)
    const lastBlockTag = (offset: number): number => starts[indexAtOrBefore(starts, offset)] ?? -1
    const [opensBlock, closesBlock] = [opener, closer].map(([from]) => lastBlockTag(from) === from)
    const name = node.name ?? ''
    if (opensBlock && closesBlock) {
      const lineFrom = section.lineStart(closer[0])
      if (!startsLine(section, closer[0]) || !isInsideList(node, closer, section, lineFrom)) return
      const list = startOf(node.children.at(-1)!)
      const quickFix = fix(
        'Move it out of the list',
        context.replace([lineFrom, closer[0]], section.text.slice(section.lineStart(list), list)),
      )
      return context.error(
        'split-element',
        closer,
        `This </${name}> is indented into the list above it, so the page fails.`,
        quickFix,
      )
    }
    const between = lastBlockTag(closer[0] - 1)
    const isSplit =
      opensBlock ||
      closesBlock ||
      (between > opener[0] && between < closer[0]) ||
      BLANK_LINE.test(section.text.slice(opener[0], closer[0])) ||
      endsParagraph(node, opener[1], section)
    if (!isSplit) return
    const message = `A tag with text on its line has to close in the same paragraph, and this <${name}> does not, so the page fails.`
    context.error('split-element', opensBlock ? closer : opener, message, ownLines([opener, closer], context))
  }),
]
