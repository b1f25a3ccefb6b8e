import type { Construct, ConstructRecord, Extension } from 'micromark-util-types'
import type { Window } from '../scanned.ts'
import { CONTAINER_MARKERS, depthLimit } from './depth.ts'
import { joinedData } from './joined-data.ts'
import { lineLimit } from './lines.ts'
import { markerLimit, MARKERS } from './markers.ts'

const startingWith = (characters: string, construct: Construct): ConstructRecord =>
  Object.fromEntries([...characters].map((character) => [character.charCodeAt(0), construct]))

/**
 * Limits that keep micromark's running time linear. They use counts, not timers, so a page parses the same on every
 * machine.
 */
export function limits(window: Window): Extension {
  return {
    document: startingWith(CONTAINER_MARKERS, depthLimit(window.input.grammar)),
    flow: { null: lineLimit(window) },
    text: { ...startingWith(MARKERS, markerLimit(window)), null: joinedData() },
  }
}
