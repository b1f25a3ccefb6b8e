import type { Construct, Event, ParseContext } from 'micromark-util-types'
import { fromSource } from '../shared/matched.ts'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    deepDirective: 'deepDirective'
    deepDirectivePart: 'deepDirectivePart'
  }
}

// micromark tokenizes a container's lines again for each level of nesting, so deeper levels than this are restricted.
const FREE_LEVELS = 4
const MAX_LEVELS = 100
/** A container of more lines than this is long. */
const MAX_LINES = 500

/** The number of containers around each line. */
const depths = new WeakMap<ParseContext, number[]>()

const isClosed = (events: Event[]): boolean =>
  events.filter(([kind, { type }]) => kind === 'enter' && type === 'directiveContainerFence').length > 1

/**
 * The outermost container is always parsed. Up to `FREE_LEVELS` a nested one is refused if it is both long and
 * unclosed, and beyond that if it is either.
 */
function isTooDeep(depth: number, isLong: boolean, events: Event[]): boolean {
  if (depth < FREE_LEVELS) return depth > 0 && isLong && !isClosed(events)
  return depth >= MAX_LEVELS || isLong || !isClosed(events)
}

/** Retypes a container's tokens so that micromark does not parse their content. */
function keepAsSource(events: Event[]): void {
  for (const [, token] of events) {
    if (token.type !== 'lineEnding') token.type = 'deepDirectivePart'
    token.contentType = token.previous = token.next = undefined
  }
  events[0][1].type = 'deepDirective'
}

/** Wraps the container construct so that one nested too deeply to parse quickly is kept as source. */
export function withDepthLimit(container: Construct): Construct {
  return {
    ...container,
    resolve(events, { parser }) {
      const { start, end } = events[0][1]
      const lines = depths.get(parser) ?? []
      depths.set(parser, lines)
      const depth = lines[start.line] ?? 0
      if (isTooDeep(depth, end.line - start.line > MAX_LINES, events)) keepAsSource(events)
      else for (let line = start.line + 1; line <= end.line; line++) lines[line] = depth + 1
      return events
    },
  }
}

/** Turns such a container into a `too-deep` raw node, which gets the usual diagnostic. */
export const deepFromMarkdown = fromSource({ deepDirective: (value) => ({ type: 'raw', reason: 'too-deep', value }) })
