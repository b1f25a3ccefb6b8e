import type { Node } from '@tiptap/pm/model'
import type { Origin } from '../../schema/read-blocks.ts'
import { type Context, Effort, isTop, type Sample, toWritten, type Written } from '../context.ts'
import { addPrefixes, prefixOf, sourceOf, splicePrefixed } from '../prefixes.ts'
import { writeFresh } from './fresh.ts'
import { keep } from './keep.ts'
import { LONGEST_WHOLE_SAMPLE } from './parts.ts'

function writeAsItWas(origin: Origin, context: Context): Written {
  const text = sourceOf(origin)
  const { node } = origin
  const isLong = text.length >= LONGEST_WHOLE_SAMPLE && origin.children.length > 0
  const shorten = (): Written | undefined =>
    remember(
      node,
      [origin, 'as it was'],
      context,
      () => keep(node, origin, { ...context, effort: Effort.splice }) ?? toWritten(text, node),
    )
  return { text, sample: () => (isLong && shorten()?.sample()) || { text, node } }
}

/** Caches a block's output under `key`. Between two keystrokes, usually only one block misses the cache. */
function remember(node: Node, key: readonly unknown[], { save }: Context, write: () => Written): Written {
  const known = save.written.get(node)
  if (known?.key.length === key.length && known.key.every((item, index) => item === key[index])) return known.result
  const { text, sample } = write()
  let kept: Sample | undefined
  const result = { text, sample: () => (kept ??= sample()) }
  save.written.set(node, { key, result })
  return result
}

/**
 * Writes a block. With an origin, the text has that origin's line prefixes; without one, it is unprefixed.
 *
 * @param isSame Whether to copy the origin's source byte for byte.
 */
export function writeBlock(node: Node, origin: Origin | undefined, isSame: boolean, context: Context): Written {
  // A thematic break that has become the page's first block could be parsed as the opener of a preamble.
  const isNewlyFirst = context.isFirst && isTop(context.parent) && origin !== context.save.sourceIndex.origins[0]
  const isRisky = isNewlyFirst && node.type.name === 'horizontalRule'
  if (origin && isSame && !isRisky) return writeAsItWas(origin, context)
  const { effort, parent, isFirst, firstParagraph, avoid, asWritten, relatedSources } = context
  return remember(
    node,
    [origin, effort, parent, isFirst, firstParagraph, avoid, asWritten, ...relatedSources],
    context,
    () => {
      // A paragraph has no markup of its own to rebuild.
      const mayKeep = origin && !isRisky && (effort < Effort.rebuild || node.type.name === 'paragraph')
      const kept = mayKeep ? keep(node, origin, context) : undefined
      if (kept) return kept
      const unprefixed = writeFresh(node, origin, context)
      if (!origin) return toWritten(unprefixed, node)
      const { eol } = context.save.style
      // Splicing keeps the bytes of unchanged lines of code or text, such as the spaces after a quote marker.
      return toWritten(
        node.isTextblock && effort <= Effort.splice
          ? splicePrefixed(origin, origin.from, origin.to, unprefixed, eol)
          : addPrefixes(unprefixed, prefixOf(origin), eol),
        node,
      )
    },
  )
}
