import type { Node } from 'mdast'
import type { Extension as FromMarkdownExtension, Handle } from 'mdast-util-from-markdown'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, Effects, State, TokenizeContext, TokenType } from 'micromark-util-types'

/**
 * How far to look ahead. Each syntax stops at its own next opener, so that a page full of openers parses in linear
 * time.
 */
export interface Reach {
  /** The text that must come first. */
  opener: string
  /**
   * Tested on the previous and current character, for each one after the opener. Lookahead continues while it matches.
   */
  body: RegExp
  /** How many more characters to take, starting at the first that `body` rejects. @default 0 */
  after?: number
  /** The most characters to take, for a `body` that does not stop at the next opener. */
  longest?: number
}

/** All that is left of a line. */
export const LINE = /[^\n]$/

/** Converts a micromark code to one character. A tab is several codes. */
const characterOf = (code: number): string =>
  markdownLineEnding(code) ? '\n' : code < 0 ? ' ' : String.fromCharCode(code)

/** Reads the text ahead without consuming it, then continues in the state that `next` returns for that text. */
export function peek(
  effects: Effects,
  { opener, body, after = 0, longest = Infinity }: Reach,
  next: (text: string) => State,
): State {
  let text = ''
  const ahead: Construct = {
    partial: true,
    tokenize(_, ok) {
      let previous = ''
      let left: number | undefined
      const inside: State = (code) => {
        const character = code === null ? '' : characterOf(code)
        if (text.length < opener.length) left = character === opener[text.length] ? undefined : 0
        else if (left === undefined && !body.test(previous + character)) left = after
        else previous = character
        if (code === null || text.length >= longest || (left !== undefined && left-- <= 0)) return ok(code)
        effects.consume(code)
        text += character
        return inside
      }
      effects.enter('data')
      return inside
    },
  }
  return effects.check(ahead, (code) => next(text)(code))
}

/** A construct that a pattern describes. */
export interface Matched extends Reach {
  /** The name of the construct, and of its outer token. */
  name: string
  /** Matches at the start of the lookahead text. Its groups must be adjacent and cover the whole construct. */
  pattern: RegExp
  /**
   * The token type of each group. Its suffix sets the colour in raw mode. A `…Phrasing` token is parsed as inline
   * Markdown.
   */
  tokens: string[]
  /** A cheaper look ahead that has to match first, where the opener is common and the reach is long. */
  gate?: Reach & { pattern: RegExp }
  /** Whether it may start here. */
  starts?(context: TokenizeContext): boolean
  /** Refuses a match. */
  unless?(match: RegExpExecArray): boolean
}

/** Consumes a text that is known to come next, as tokens of one type. */
export function consume(effects: Effects, type: string, text: string, next: State): State {
  // Each line ending has to be its own token, or micromark loses track of the lines inside a container.
  const runs = text.match(/\n|[^\n]+/g) ?? []
  const isPhrasing = type.endsWith('Phrasing')
  let [index, left] = [0, 0]
  const typeAt = (): TokenType => (runs[index] === '\n' ? 'lineEnding' : (type as TokenType))
  const inside: State = (code) => {
    if (index === runs.length) return next(code)
    if (!left) {
      left = runs[index].length
      effects.enter(typeAt())
      if (isPhrasing) effects.enter('chunkText', { contentType: 'text' })
    }
    effects.consume(code)
    if (!--left) {
      if (isPhrasing) effects.exit('chunkText')
      effects.exit(typeAt())
      index++
    }
    return inside
  }
  return inside
}

/** Makes a micromark construct from a pattern. */
function matched(spec: Matched): Construct {
  const name = spec.name as TokenType
  return {
    name,
    tokenize(effects, ok, nok) {
      if (spec.starts && !spec.starts(this)) return nok
      const start = peek(effects, spec, (text) => {
        const match = text.startsWith(spec.opener) && spec.pattern.exec(text)
        if (!match || spec.unless?.(match)) return nok
        const end: State = (code) => {
          effects.exit(name)
          return ok(code)
        }
        effects.enter(name)
        return spec.tokens.reduceRight((next, type, at) => consume(effects, type, match[at + 1] ?? '', next), end)
      })
      const { gate } = spec
      return gate ? peek(effects, gate, (text) => (gate.pattern.test(text) ? start : nok)) : start
    },
  }
}

/**
 * Makes a construct enforce its own `previous` check, which micromark skips if another construct has the same first
 * character.
 */
export function withPreviousCheck(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      return construct.previous?.call(this, this.previous) ? construct.tokenize.call(this, effects, ok, nok) : nok
    },
  }
}

/** Builds constructs and indexes them by their first character code, as micromark expects. */
export function byOpener(...specs: Matched[]): Record<number, Construct[]> {
  const record: Record<number, Construct[]> = {}
  for (const spec of specs) (record[spec.opener.charCodeAt(0)] ??= []).push(matched(spec))
  return record
}

/** An mdast extension that builds a leaf node from the source text of each named token. */
export function fromSource(readers: Record<string, (source: string) => Node>): FromMarkdownExtension {
  const extension: Record<'enter' | 'exit', Record<string, Handle>> = { enter: {}, exit: {} }
  for (const [name, read] of Object.entries(readers)) {
    extension.enter[name] = function (token) {
      this.enter(read(this.sliceSerialize(token)) as never, token)
    }
    extension.exit[name] = function (token) {
      this.exit(token)
    }
  }
  return extension
}

/** Whether the plain text before a construct, if there is any, ends in a character that a pattern matches. */
export function follows({ events, previous }: TokenizeContext, pattern: RegExp): boolean {
  const last = events.at(-1)
  if (previous === null || last?.[1].type !== 'data') return false
  const isSurrogate = previous >= 0xdc00 && previous <= 0xdfff
  return pattern.test(isSurrogate ? last[2].sliceSerialize(last[1]).slice(-2) : characterOf(previous))
}

/** Escapes text for use in a regular expression, also one with the `u` flag. */
export function escapeRegExp(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
}
