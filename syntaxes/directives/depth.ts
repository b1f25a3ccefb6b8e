import type { Construct, Event, ParseContext } from 'micromark-util-types'
import { fromSource } from '../shared/matched.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    deepDirective: 'deepDirective'
    deepDirectivePart: 'deepDirectivePart'
  }
}

// Each level of containers has all its lines tokenized once more, so only so many levels come free.
const FREE_LEVELS = 4
const MOST_LEVELS = 100
/** A container of more lines than this is long. */
const MOST_LINES = 500

/** For each line that is inside containers, how many there are. */
const depths = new WeakMap<ParseContext, number[]>()

const isClosed = (events: Event[]): boolean =>
  events.filter(([kind, { type }]) => kind === 'enter' && type === 'directiveContainerFence').length > 1

/** The outermost container is always read. The deeper one lies, the less it may be long or left open. */
function isTooDeep(depth: number, isLong: boolean, events: Event[]): boolean {
  if (depth < FREE_LEVELS) return depth > 0 && isLong && !isClosed(events)
  return depth >= MOST_LEVELS || isLong || !isClosed(events)
}

/** Turns a container's tokens into ones in which nothing more is read. */
function keepAsSource(events: Event[]): void {
  for (const [, token] of events) {
    if (token.type !== 'lineEnding') token.type = 'deepDirectivePart'
    token.contentType = token.previous = token.next = undefined
  }
  events[0][1].type = 'deepDirective'
}

/** Has a container stay source when it is nested too deeply to be read quickly. */
export function withDepthLimit(container: Construct): Construct {
  return {
    ...container,
    resolve(events, { parser }) {
      const { start, end } = events[0][1]
      const lines = depths.get(parser) ?? []
      depths.set(parser, lines)
      const depth = lines[start.line] ?? 0
      if (isTooDeep(depth, end.line - start.line > MOST_LINES, events)) keepAsSource(events)
      else for (let line = start.line + 1; line <= end.line; line++) lines[line] = depth + 1
      return events
    },
  }
}

/** Reads such a container as the dialect does whatever else is too deep, which gives it a diagnostic. */
export const deepFromMarkdown = fromSource({ deepDirective: (value) => ({ type: 'raw', reason: 'too-deep', value }) })
