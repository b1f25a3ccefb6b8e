import { nodeMapping } from '../../schema/mapping.ts'
import { isList } from '../../schema/traits.ts'
import { type Context, Effort, isTop, mapWritten, type Written } from '../context.ts'
import { addPrefixes, prefixOf, stripPrefixes } from '../prefixes.ts'
import type { Match } from '../match.ts'
import { writeBlock } from './block.ts'
import { type Layout, placeChildren } from './gaps.ts'
import { itemMarkers, listMarker, withMarker } from './list-markers.ts'
import type { Part } from './parts.ts'

/** Writes the children of a container, each with the gap before it. The first one's gap is left to the caller. */
export function writeChildren(matches: readonly Match[], layout: Layout, context: Context): Part[] {
  const { parent, eol, effortAt } = layout
  const placements = placeChildren(matches, layout)
  const markers = isList(parent) ? itemMarkers(parent, layout.origins, matches, context) : undefined

  function write(at: number, avoid?: string): Written {
    const { node, isSame, relatedSources, elsewhere } = matches[at]
    const effort = effortAt(at)
    const origin = effort < Effort.rewrite ? matches[at].origin : undefined
    // Below the top level, a higher effort applies only to the children that changed.
    const isAsItWas = isSame && !avoid && (effort < Effort.rebuild || !isTop(parent.type))
    const inner = {
      ...context,
      effort,
      parent: parent.type,
      isFirst: at === 0 && !layout.hasEarlier,
      firstParagraph: at ? undefined : nodeMapping(parent)?.firstParagraph?.(parent),
      relatedSources,
      avoid,
    }
    let written = writeBlock(node, origin, isAsItWas, inner)

    const prefix = (): string => placements[at].prefix ?? prefixOf(layout.origins[matches[at].slot])
    const keepsPrefixes =
      origin && !elsewhere && layout.gapBefore && (placements[at].prefix === undefined || prefix() === prefixOf(origin))
    if (!keepsPrefixes)
      written = mapWritten(written, (text) =>
        addPrefixes(origin ? stripPrefixes(text, prefixOf(origin)).text : text, prefix(), eol),
      )
    if (!markers || written.text.startsWith(`${markers[at]} `)) return written
    return mapWritten(written, (text) => withMarker(text, markers[at], prefix(), eol))
  }

  const parts = placements.map(({ gap, isNew }, at): Part => {
    const { isSame, index } = matches[at]
    return { gap, written: write(at), isTouched: isNew || !isSame || index < 0 || effortAt(at) > context.effort }
  })

  // Two adjacent lists with the same marker would merge, so one changes its marker: the new one, if possible.
  const marker = (at: number): string => (at >= 0 && isList(matches[at].node) ? listMarker(parts[at].written.text) : '')
  for (let at = 1; at < parts.length; at++) {
    if (!(parts[at].isTouched || parts[at - 1].isTouched) || !marker(at) || marker(at) !== marker(at - 1)) continue
    const changed = !matches[at - 1].origin && matches[at].origin && !marker(at - 2) ? at - 1 : at
    parts[changed] = { ...parts[changed], written: write(changed, marker(at)), isTouched: true }
  }
  return parts
}
