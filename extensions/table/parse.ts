import { gfmTable } from 'micromark-extension-gfm-table'
import type { Construct, State } from 'micromark-util-types'
import type { Window } from '../../parser/constructs/scanned.ts'
import { lineEnd, matchAt, nextLine } from '../../parser/lines.ts'

const table = gfmTable().flow?.null as Construct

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
