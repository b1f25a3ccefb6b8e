import type { RootContent } from 'mdast'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import { content } from 'micromark-core-commonmark'
import { factorySpace } from 'micromark-factory-space'
import { markdownLineEnding } from 'micromark-util-character'
import type { Code, Construct, Effects, State, Token, TokenizeContext } from 'micromark-util-types'
import type { Node } from 'unist'
import { Excerpt } from '../excerpt.ts'
import type { Input, Scope } from '../input.ts'
import { columns, containerPrefix, lineStart } from '../lines.ts'
import type { Lookahead } from '../lookahead/lookahead.ts'

/** The position at which a construct is tried, and the tokenizer's state there. */
export interface ScanContext {
  /** Looks ahead in the whole text, also past the window that is being tokenized. */
  lookahead: Lookahead
  from: number
  scope: Scope
  /** Whether it is at the very start of a line, outside any container. */
  atMargin: boolean
  /** Whether it would end a paragraph. */
  interrupts: boolean
  /** Whether its line lacks the markers of the containers above it. */
  lazy: boolean
}

/**
 * A construct that finds its end by scanning ahead in the text, and builds its nodes later from the text it consumed.
 * That text stops short of the scanned end if an enclosing container closes first.
 */
export interface Scanned {
  name: string
  /** The characters that it can start with. */
  starts: string
  /**
   * Returns the construct's end offset, or undefined if it does not start here. `Infinity` is the end of its container.
   */
  scan(scanContext: ScanContext): number | undefined
  /**
   * Builds the nodes from `input.text`, which is the construct alone, without container prefixes.
   * @param indent How far its first line is indented.
   */
  read(input: Input, indent: number): RootContent[]
}

/**
 * A placeholder for a scanned construct whose `read` has not run yet. It never runs if the window cut the construct
 * off.
 */
export interface Pending extends Node {
  type: 'pending'
  construct: Scanned
  excerpt: Excerpt
  /** Where its scan found its end, which may be beyond the window. */
  end: number
  indent: number
  /** The source text, which mdast-util-from-markdown uses if the construct is inside an image's alt text. */
  value: string
}

/** The part of a text that micromark tokenizes in one call. */
export interface Window {
  input: Input
  /** The text passed to micromark, mapped back to offsets in the input. */
  source: Excerpt
  /**
   * The non-local scans, by construct and offset: those that looked past their line and past what was then consumed.
   */
  searches: Map<string, { from: number; reach: number }>
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    scanned: 'scanned'
    scannedLine: 'scannedLine'
  }
  interface Token {
    _pending?: Pending
  }
}

/** A scan that looks further than this is treated as if it had left its line. */
const LONGEST_LINE = 1000

/**
 * Scans for the end of a construct, and records how far the scan looked, since an edit up to there can change the
 * result.
 */
export function scanAt(
  { input, searches }: Window,
  name: string,
  from: number,
  scan: (lookahead: Lookahead) => number | undefined,
): number | undefined {
  const { text } = input
  const lookahead = input.lookahead.unquoted(quoteDepth(text, from))
  lookahead.reach = 0
  const end = scan(lookahead)
  const { reach } = lookahead
  const isFar = reach > from + LONGEST_LINE || /[\r\n]/.test(text.slice(from, reach))
  if (!isFar && end !== Infinity) return end
  // A repeated scan is answered from the cache and reports a shorter reach, so keep the larger one.
  const key = `${name} ${from}`
  searches.set(key, { from, reach: Math.max(reach, searches.get(key)?.reach ?? 0) })
  return end
}

/**
 * Bounds the search for a line's prefix, so that a huge line is not walked back once per construct. Nesting is limited,
 * so prefixes are short.
 */
const LONGEST_PREFIX = 400

/** How many quotes the line that holds an offset is in. */
function quoteDepth(text: string, from: number): number {
  const near = text.slice(Math.max(0, from - LONGEST_PREFIX), from)
  return containerPrefix(near, lineStart(near, near.length), near.length).split('>').length - 1
}

const nonLazyLine: Construct = {
  partial: true,
  tokenize(effects, ok, nok) {
    return (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
  },
}

/** Wraps a scanned construct as a micromark flow or text construct. */
export function toConstruct(construct: Scanned, level: 'flow' | 'text', window: Window): Construct {
  const { text, scope } = window.input
  return { name: construct.name, concrete: level === 'flow', tokenize }

  function tokenize(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
    const offset = (): number => window.source.start(this.now().offset)
    const from = offset()
    const excerpt = new Excerpt(from)
    let end: number
    let lineFrom: number

    const start: State = (code) => {
      const { column, line } = this.now()
      const scanContext = {
        from,
        scope,
        atMargin: column === 1,
        interrupts: !!this.interrupt,
        lazy: !!this.parser.lazy[line],
      }
      const found = scanAt(window, construct.name, from, (lookahead) => construct.scan({ ...scanContext, lookahead }))
      if (found === undefined) return nok(code)
      if (level === 'flow' && this.interrupt) return ok(code)
      end = found
      const [, before, { sliceSerialize } = this] = this.events.at(-1) ?? []
      const indent = before?.type === 'linePrefix' ? columns(sliceSerialize(before, true)) : 0
      effects.enter('scanned', { _pending: { type: 'pending', construct, excerpt, end, indent, value: '' } })
      return between(code)
    }

    // At the start or end of a line.
    const between: State = (code) => {
      if (offset() >= end) return after(code)
      if (code === null) return level === 'flow' || end === Infinity ? after(code) : nok(code)
      if (markdownLineEnding(code))
        return level === 'flow' && end === Infinity
          ? effects.check(nonLazyLine, lineEnding, after)(code)
          : lineEnding(code)
      lineFrom = offset()
      remaining = end - lineFrom
      effects.enter('scannedLine')
      return inside(code)
    }

    let remaining = 0
    const inside: State = (code) => {
      if (remaining <= 0 || code === null || markdownLineEnding(code)) {
        effects.exit('scannedLine')
        excerpt.add(text.slice(lineFrom, offset()), lineFrom, offset())
        return between(code)
      }
      if (code !== VIRTUAL_SPACE) remaining--
      effects.consume(code)
      return inside
    }

    const lineEnding: State = (code) => {
      const at = offset()
      const to = at + (text.startsWith('\r\n', at) ? 2 : 1)
      excerpt.add(text.slice(at, to), at, to)
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return between
    }

    const after: State = (code) => {
      effects.exit('scanned')
      const search = `${construct.name} ${from}`
      if (offset() >= Math.max(end, window.searches.get(search)?.reach ?? Infinity)) window.searches.delete(search)
      return level === 'flow' ? factorySpace(effects, restOfLine, 'whitespace')(code) : ok(code)
    }

    // What follows a block on its last line starts a block of its own.
    const restOfLine: State = (code) => {
      if (code === null || markdownLineEnding(code)) return ok(code)
      return effects.attempt(this.parser.constructs.flow, ok, effects.attempt(content, ok))(code)
    }

    return start
  }
}

/** micromark's code for the columns that a tab spans after its first. */
const VIRTUAL_SPACE: Code = -1

/** The mdast handlers of all scanned constructs. */
export const scannedFromMarkdown: FromMarkdownExtension = {
  enter: {
    scanned(token: Token) {
      const pending = token._pending as Pending
      this.enter({ ...pending, value: pending.excerpt.text } as unknown as RootContent, token)
    },
  },
  exit: {
    scanned(token: Token) {
      this.exit(token)
    },
  },
}
