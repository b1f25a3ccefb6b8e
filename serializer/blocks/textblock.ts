import type { Node } from '@tiptap/pm/model'
import { endOf, startOf } from '../../parser/position.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import type { Surroundings, WriteRules } from '../../schema/write-rules.ts'
import { type Context, Effort, isTop, type Save } from '../context.ts'
import { prefixOf, splicePrefixed, stripPrefixes } from '../prefixes.ts'
import { type Place, surroundingsAt } from '../inline/places.ts'
import { type InlineSource, inlineSourceOf } from '../inline/units.ts'
import { writeInline } from '../inline/write.ts'
import { textblocksIn } from '../match.ts'

/** The range of a textblock's content in its source. */
function contentRange({ phrasing = [] }: Origin): [from: number, to: number] | undefined {
  return phrasing.length ? [startOf(phrasing[0]), endOf(phrasing[phrasing.length - 1])] : undefined
}

function inlineSourceIn(origin: Origin, save: Save): InlineSource | undefined {
  const range = contentRange(origin)
  // A paragraph that a mapping synthesized to wrap a cell's content has no position.
  const around = origin.source.position ? undefined : surroundingsAt('cell', save)
  return range && inlineSourceOf(origin.node, stripPrefixes(origin.text, prefixOf(origin), ...range).text, save, around)
}

function surroundingsOf(place: Place, origin: Origin | undefined, context: Context): Surroundings {
  const { parent, firstParagraph, effort, save } = context
  if (place !== 'paragraph') return surroundingsAt(place, save)
  if (firstParagraph) return firstParagraph
  const isIndented = !isTop(parent) && effort <= Effort.splice && (!origin || prefixOf(origin) !== '')
  return surroundingsAt(isIndented ? 'indented' : 'paragraph', save)
}

/**
 * Writes a textblock's content, unprefixed, reusing the spelling of its origin or of the blocks that its text came
 * from.
 */
export function writeContent(node: Node, place: Place, origin: Origin | undefined, context: Context): string {
  const { save, effort } = context
  const reusesSource = effort < Effort.rewrite
  const own =
    reusesSource && node.childCount ? (origin?.phrasing ? origin : save.sourceIndex.find(node)?.origin) : undefined
  const relatedSources = (): InlineSource[] =>
    [
      ...textblocksIn(save.pasted?.origins.slice(0, 1) ?? []),
      ...textblocksIn(save.pasted?.origins.slice(1).slice(-1) ?? []),
      ...context.relatedSources,
    ]
      .filter((related) => reusesSource && related !== own)
      .flatMap((related) => inlineSourceIn(related, save) ?? [])
  const isNew = place === 'paragraph' && !origin
  const adapt = (each: Node, rules: WriteRules): Node => rules.adapt?.(each, context.parent, save.scope) ?? each
  return writeInline(
    {
      node: isNew ? save.rules.reduce(adapt, node) : node,
      surroundings: surroundingsOf(place, origin, context),
      own: own && inlineSourceIn(own, save),
      relatedSources,
      isCautious: effort >= Effort.rebuild,
      isTrusted: effort === Effort.trust,
    },
    save,
  )
}

/**
 * Splices a textblock's new content into its origin's source. Returns the range `from`–`to`, which must include the
 * content.
 */
export function spliceContent(
  node: Node,
  place: Place,
  origin: Origin,
  context: Context,
  from = origin.from,
  to = origin.to,
): string | undefined {
  const range = contentRange(origin)
  if (!range || !node.childCount) return
  const content = splicePrefixed(origin, ...range, writeContent(node, place, origin, context), context.save.style.eol)
  return origin.text.slice(from, range[0]) + content + origin.text.slice(range[1], to)
}
