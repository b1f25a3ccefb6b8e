import type { Node } from 'mdast'
import type { Extension as FromMarkdownExtension, Handle } from 'mdast-util-from-markdown'
import { markdownLineEnding } from 'micromark-util-character'
import type { Construct, Effects, State, TokenizeContext, TokenType } from 'micromark-util-types'

/** How far to look. Each syntax stops at its own next opener, so that a page full of openers is read in linear time. */
export interface Reach {
  /** The text that must come first. */
  opener: string
  /** Is tested on each character after that, with the one before it in front, and says whether to go on. */
  body: RegExp
  /** How many characters to take from the first that `body` refuses. @default 0 */
  after?: number
  /** The most characters to take, for a `body` that does not stop at the next opener. */
  longest?: number
}

/** All that is left of a line. */
export const LINE = /[^\n]$/

/** One character for each of micromark's codes. A tab is several codes. */
const characterOf = (code: number): string =>
  markdownLineEnding(code) ? '\n' : code < 0 ? ' ' : String.fromCharCode(code)

/** Looks at the text ahead without consuming it, and goes on in the state that `next` gives for it. */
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
  /** Its groups stand side by side, from the start of the text in reach, and together are the whole construct. */
  pattern: RegExp
  /** The token of each group. Raw mode colours it by the end of its name, and reads inline Markdown in a `…Phrasing`. */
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
  // micromark finds its place in the lines of a container only if each line ending is a token.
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

/** Has a construct check its own `previous`, which micromark skips when another starts with the same character. */
export function afterItsPrevious(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      return construct.previous?.call(this, this.previous) ? construct.tokenize.call(this, effects, ok, nok) : nok
    },
  }
}

/** Files constructs under their first characters, as micromark wants them. */
export function byOpener(...specs: Matched[]): Record<number, Construct[]> {
  const record: Record<number, Construct[]> = {}
  for (const spec of specs) (record[spec.opener.charCodeAt(0)] ??= []).push(matched(spec))
  return record
}

/** Makes an mdast node with no children from the source of each token of some names. */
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

/** Text as a pattern that matches it alone, also with the `u` flag. */
export function literally(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&')
}
