import { gfmTable } from 'micromark-extension-gfm-table'
import type { Construct, State } from 'micromark-util-types'
import type { Window } from '../../parser/constructs/scanned.ts'
import { lineEnd, matchAt, nextLine } from '../../parser/lines.ts'

const table = gfmTable().flow?.null as Construct

/** Any line that could be a delimiter row, after the quote markers and indentation of its containers. */
const MAYBE_DELIMITERS = /[ \t>]*[-:|][-:| \t]*(?![^\r\n])/y

/**
 * Tries a table construct only in a table, or above what could be a delimiter row. The library would otherwise make a
 * token of each word of each line of prose, before it finds that no such row follows.
 */
export function whereLikely({ source }: Window, construct = table): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const last = this.events.findLast(([, { type }]) => type !== 'lineEnding' && type !== 'linePrefix')?.[1].type
      const isLikely =
        last === 'tableHead' ||
        last === 'tableRow' ||
        matchAt(MAYBE_DELIMITERS, source.text, nextLine(source.text, this.now().offset))
      return isLikely ? construct.tokenize.call(this, effects, ok, nok) : nok
    },
  }
}

const SEPARATOR = /\|[-:| \t]+(?![^\r\n])/y
/** Matches the extra space or colon in `|: ---`, `|::---`, `--- :|` and `---::|`. */
const SURPLUS = /(?<=\|:)[ \t]+(?=-)|(?<=\|[ \t]*:):(?=-)|(?<=-)[ \t]+(?=:[ \t]*\|)|(?<=-:):(?=[ \t]*\|)/g

function surplusOffsets(text: string, from: number): Set<number> {
  const offsets = new Set<number>()
  if (!matchAt(SEPARATOR, text, from)) return offsets
  for (const match of text.slice(from, lineEnd(text, from)).matchAll(SURPLUS)) {
    for (let index = 0; index < match[0].length; index++) offsets.add(from + match.index + index)
  }
  return offsets
}

/** GFM's table construct, wrapped to skip the extra characters that ReadMe repairs in a delimiter row. */
export function repairedTable({ input: { text }, source }: Window): Construct {
  return {
    ...table,
    tokenize(effects, ok, nok) {
      const surplus = surplusOffsets(text, nextLine(text, source.start(this.now().offset)))
      if (!surplus.size) return table.tokenize.call(this, effects, ok, nok)

      let isDone = false
      const leave =
        (state: State): State =>
        (code) => {
          isDone = true
          return state(code)
        }
      let state: State | undefined = table.tokenize.call(this, effects, leave(ok), leave(nok))

      const filter: State = (code) => {
        if (surplus.has(source.start(this.now().offset))) {
          effects.enter('whitespace')
          effects.consume(code)
          effects.exit('whitespace')
          return filter
        }
        state = state?.(code)
        return isDone ? state : filter
      }
      return filter
    },
  }
}
