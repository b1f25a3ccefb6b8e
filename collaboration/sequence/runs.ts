import type { Doc } from 'yjs'
import { CLOSE, END, type Id, isControl, NODE, type Span, type Stretch, stretchesAfter } from './characters.ts'
import { isMarkKey } from './markup.ts'
import { type Assignment, NO_PROPS, overrides, type Properties, type Props, valueOf } from './properties.ts'

/** Letters with the same properties, or one `NODE` or `CLOSE`. */
export interface Run extends Span {
  kind: 'letters' | 'node' | 'close'
  /** Empty if it is deleted or hidden. */
  text: string
  props: Props
  /** Its properties together with the marks that it takes from the text round it. */
  shown: Props
}

const isControlAt = (text: string | undefined, at: number): boolean => !!text && isControl(text.charCodeAt(at))

/**
 * Splits characters into runs, and returns whether an `END` stopped it. The property `letters` overrides what the text
 * has: undo brings deleted letters back by it, under their old ids, so that two writers who both do so double nothing.
 */
export function addRuns(runs: Run[], stretch: Stretch, properties: Properties): boolean {
  const { client, clock, length, text } = stretch
  const byClock = properties.ofClient(client)
  for (let from = 0, to = 1; from < length; from = to++) {
    const props = byClock?.get(clock + from) ?? NO_PROPS
    const run: Run = { client, clock: clock + from, length: 1, kind: 'letters', text: '', props, shown: props }
    if (isControlAt(text, from)) {
      const char = text![from]
      if (char === END) return true
      if (char !== NODE && char !== CLOSE) continue
      run.kind = char === NODE ? 'node' : 'close'
      run.text = valueOf(props, 'hidden') ? '' : char
    } else {
      while (to < length && (byClock?.get(clock + to) ?? NO_PROPS) === props && !isControlAt(text, to)) to++
      const { letters } = props
      const start = letters ? clock - letters.spans[0].clock : 0
      run.length = to - from
      run.text = (letters ? letters.value : text)?.slice(start + from, start + to) ?? ''
    }
    runs.push(run)
  }
  return false
}

/** Text that was typed inside a range while another writer marked or unmarked that range goes with it. */
function spreadMarks(runs: Run[]): void {
  const lastSeen = new Map<Assignment, number>()
  runs.forEach(({ props }, index) => {
    for (const key in props) {
      const assignment = props[key]!
      if (!assignment.time || !isMarkKey(key)) continue
      for (const inner of runs.slice((lastSeen.get(assignment) ?? index) + 1, index))
        if (overrides(assignment, inner.shown[key])) inner.shown = { ...inner.shown, [key]: assignment }
      lastSeen.set(assignment, index)
    }
  })
}

/** What stands between a marker and its `END`. */
export function readRuns(doc: Doc, marker: Id, properties: Properties): Run[] {
  const runs: Run[] = []
  for (const stretch of stretchesAfter(doc, marker)) if (addRuns(runs, stretch, properties)) break
  spreadMarks(runs)
  return runs
}
