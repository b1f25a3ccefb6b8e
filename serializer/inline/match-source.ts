import { Mark } from '@tiptap/pm/model'
import { isBreak, isCode, type Piece } from '../../schema/pieces.ts'
import { diffText } from '../diff.ts'
import type { SourceUnit, InlineSource } from './units.ts'

/** One character or inline node to write. */
export interface Unit extends Piece {
  /** The matching unit in the source. For an edited node, the unit of the node before the edit. */
  old?: SourceUnit
  /** The source that `old` is from. */
  from?: InlineSource
}

/** The placeholder for a node or code in text that is compared or searched. */
export const OBJECT = '\uFFFC'

/** Encodes pieces for diffing, one UTF-16 code unit each. Letters stay letters, so that words are compared whole. */
function keys(pieces: readonly Piece[], ids: Map<string, string>): string {
  return pieces
    .map((piece) => {
      if (piece.text.length === 1 && !isCode(piece) && !/[\uD800-\uF8FF]/.test(piece.text)) return piece.text
      const key = piece.node ? piece.node.type.name : `${isCode(piece)} ${piece.text}`
      if (!ids.has(key)) ids.set(key, String.fromCharCode(0xe000 + (ids.size % 0x1900)))
      return ids.get(key)
    })
    .join('')
}

/** A match in another block's source counts only if it is this long, or covers that source or all unmatched units. */
const SHORTEST_MATCH = 4

function matchUnits(units: Unit[], from: InlineSource, isOwn: boolean): void {
  const wanted = units.filter((unit) => !unit.old)
  const ids = new Map<string, string>()
  const edits = diffText(keys(from.settled, ids), keys(wanted, ids))
  let [oldAt, at] = [0, 0]
  for (const edit of [...edits, { from: from.settled.length, to: from.settled.length, insert: '' }]) {
    const length = edit.from - oldAt
    const counts = isOwn || length >= Math.min(SHORTEST_MATCH, wanted.length, from.settled.length)
    for (let n = 0; counts && n < length; n++) {
      if (wanted[at + n].text === from.settled[oldAt + n].text)
        Object.assign(wanted[at + n], { old: from.settled[oldAt + n], from })
    }
    at += length + edit.insert.length
    oldAt = edit.to
  }
}

/**
 * Restores source that the document omits, such as `&#x20;` at the end of a line, where the text around it is
 * unchanged.
 */
function restore(units: Unit[], own: InlineSource): Unit[] {
  const restored: Unit[] = []
  const kept = new Set(own.settled.map((unit) => unit.index))
  const addDropped = (after: number, before: number): void => {
    const between = before > after + 1 && before - after < 50 ? own.units.slice(after + 1, before) : []
    if (between.every(({ index }) => !kept.has(index)))
      restored.push(...between.map((old) => ({ ...old, old, from: own })))
  }
  const isAsOpened = (unit: Unit | undefined): boolean =>
    !unit || (!!unit.old && Mark.sameSet(unit.marks, unit.old.marks))

  let last: number | undefined = -1
  units.forEach((unit, at) => {
    const index = unit.from === own ? unit.old?.index : undefined
    if (last !== undefined && index !== undefined) addDropped(last, index)
    const isUntouched = index !== undefined && [units[at - 1], unit, units[at + 1]].every(isAsOpened)
    restored.push(
      isUntouched
        ? {
            ...own.units[index],
            node: isBreak(unit) ? own.units[index].node : unit.node,
            old: own.units[index],
            from: own,
          }
        : unit,
    )
    last = index
  })
  if (last !== undefined && units.length) addDropped(last, own.units.length)
  return restored
}

/** Matches each piece to a source unit: first in the block's own source, then in the related sources. */
export function matchToSource(
  pieces: Piece[],
  own: InlineSource | undefined,
  relatedSources: () => InlineSource[],
): Unit[] {
  const units: Unit[] = pieces
  if (own) matchUnits(units, own, true)
  if (units.some((unit) => !unit.old)) for (const related of relatedSources()) matchUnits(units, related, false)
  return own && own.units !== own.settled ? restore(units, own) : units
}
