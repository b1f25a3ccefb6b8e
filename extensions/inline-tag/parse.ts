import type { Literal, RootContent } from 'mdast'
import { MAX_DEPTH } from '../../parser/input.ts'
import { dedent } from '../../parser/lines.ts'
import type { Tag } from '../../parser/lookahead/tag.ts'
import { endOf, span, startOf } from '../../parser/position.ts'
import { isHtmlName, OPAQUE_TAGS, TEXT_TAGS } from '../../parser/tag-names.ts'

/** An inline tag that `pairTags` has not paired yet. */
interface LoneTag extends Literal, Pick<Tag, 'name' | 'kind' | 'attributes'> {
  type: 'loneTag'
}

/** Creates the node for a single tag, whose source is `text`. */
export function loneTag({ name, kind, attributes }: Tag, text: string): RootContent {
  const node: LoneTag = {
    type: 'loneTag',
    name,
    kind,
    attributes,
    value: dedent(text, Infinity),
    position: span(0, text.length),
  }
  return node as unknown as RootContent
}

type Item = RootContent | LoneTag

/** Whether a bare `<span>` around this node can only be an escape (a "guard"), as in `<span>\*</span>`. */
function needsGuard(node: RootContent): boolean {
  if (node.type === 'text') return /^[^\p{L}\s]{1,16}$/u.test(node.value)
  if (node.type === 'mdxJsxTextElement') return !TEXT_TAGS.has(node.name ?? '')
  return !['strong', 'emphasis', 'delete', 'link', 'linkReference', 'inlineCode', 'break'].includes(node.type)
}

function toElement(opener: LoneTag, children: RootContent[], closer?: LoneTag): RootContent {
  const { name, attributes, kind } = opener
  const position = span(startOf(opener), endOf(closer ?? children.at(-1) ?? opener))
  const [only] = children
  const isGuard =
    name === 'span' && closer && !attributes.length && children.length === 1 && !only.data?.guarded && needsGuard(only)
  if (isGuard) return { ...only, data: { ...only.data, guarded: true }, position } as RootContent
  const data = kind === 'open' ? { paired: true, unclosed: !closer } : undefined
  return { type: 'mdxJsxTextElement', name, attributes, children, position, data } as RootContent
}

/** The node that an unpaired tag becomes in ReadMe's dialect. */
function unpairedInReadme({ name, kind, attributes, value, position }: LoneTag): RootContent {
  if (kind === 'close') return { type: 'rawInline', reason: 'stray-closing-tag', value, position }
  // A placeholder such as `<key>` or `<your key>`, or a type as in `Array<Parcel>`.
  const isProse =
    !isHtmlName(name) && attributes.every((attribute) => attribute.value === null) && !/[\r\n]/.test(value)
  return isProse
    ? { type: 'text', value, position, data: { tag: name } }
    : { type: 'rawInline', reason: 'unclosed-tag', value, position }
}

/**
 * Pairs the opening and closing tags among sibling nodes into elements.
 *
 * @param strict Leaves unpaired tags as `html` nodes. Otherwise open elements are closed by HTML's rules.
 */
export function pairTags(items: Item[], strict: boolean): RootContent[] {
  const result: RootContent[] = []
  const open: { tag: LoneTag; index: number }[] = []
  const unpaired = (tag: LoneTag): RootContent =>
    strict ? { type: 'html', value: tag.value, position: tag.position } : unpairedInReadme(tag)

  /** Ends the open elements from `level` on, none of which has a closing tag. */
  function abandon(level: number): void {
    for (const { tag, index } of open.splice(level).reverse()) {
      const runsOn = !strict && isHtmlName(tag.name) && !OPAQUE_TAGS.has(tag.name) && index < result.length - 1
      if (runsOn) result[index] = toElement(tag, result.splice(index + 1))
    }
  }

  for (const item of items) {
    if (item.type !== 'loneTag') {
      result.push(item)
      continue
    }
    const level = open.findLastIndex(({ tag }) => tag.name === item.name)
    if (item.kind === 'empty') result.push(toElement(item, []))
    else if (item.kind === 'close' && level >= 0) {
      abandon(level + 1)
      const [{ tag, index }] = open.splice(level)
      result[index] = toElement(tag, result.splice(index + 1), item)
    } else {
      if (item.kind === 'open' && level === open.length - 1 && level >= 0 && /^(?:li|p)$/.test(item.name))
        abandon(level)
      if (item.kind === 'open' && open.length < MAX_DEPTH) open.push({ tag: item, index: result.length })
      result.push(unpaired(item))
    }
  }
  abandon(0)
  return result
}
