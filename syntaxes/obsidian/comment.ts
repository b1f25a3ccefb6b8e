import type { Literal } from 'mdast'
import { markdownLineEnding } from 'micromark-util-character'
import { codes } from 'micromark-util-symbol'
import type { Construct, State } from 'micromark-util-types'
import { consume, fromSource, LINE, type Matched, peek } from '../shared/matched.ts'
import { literal } from '../shared/nodes.ts'

/** `%%…%%`. The value leaves out the delimiters and the whitespace next to them. */
interface Comment<Type extends string> extends Literal {
  type: Type
}

declare module 'mdast' {
  interface BlockContentMap {
    obsidianComment: Comment<'obsidianComment'>
  }
  interface PhrasingContentMap {
    inlineObsidianComment: Comment<'inlineObsidianComment'>
  }
  interface RootContentMap {
    obsidianComment: Comment<'obsidianComment'>
    inlineObsidianComment: Comment<'inlineObsidianComment'>
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    obsidianComment: 'obsidianComment'
    obsidianCommentLine: 'obsidianCommentLine'
  }
}

/** A comment that opens and closes in one paragraph. */
export const inlineComment: Matched = {
  name: 'inlineObsidianComment',
  opener: '%%',
  body: /(?<!%)%$|[^%]$/,
  after: 1,
  pattern: /^(%%[^]*%%)$/,
  tokens: ['obsidianCommentLine'],
}

/** A comment that starts a line and does not close on it. With no closer it runs to the end of its container. */
export const blockComment: Construct = {
  name: 'obsidianComment',
  concrete: true,
  tokenize(effects, ok, nok) {
    const ends = (code: number | null): boolean => code === null || markdownLineEnding(code)
    let [isFirstLine, percents] = [true, 0]

    const lineStart: State = (code) => {
      percents = 0
      if (ends(code)) return lineEnd(code)
      effects.enter('obsidianCommentLine')
      return inside(code)
    }
    const inside: State = (code) => {
      const isClosed = percents === 2 && !isFirstLine
      if (isClosed || ends(code)) {
        effects.exit('obsidianCommentLine')
        return isClosed ? close(code) : lineEnd(code)
      }
      percents = code === codes.percentSign ? percents + 1 : 0
      effects.consume(code)
      return inside
    }
    const lineEnd: State = (code) => {
      isFirstLine = false
      if (code === null) return close(code)
      // micromark sets `lazy` for a line only once it has read it, so peek before checking that the container
      // continues.
      const next = () =>
        this.parser.lazy[this.now().line + 1] ? close : consume(effects, 'lineEnding', '\n', lineStart)
      return peek(effects, { opener: '\n', body: LINE, longest: 1 }, next)(code)
    }
    const close: State = (code) => {
      effects.exit('obsidianComment')
      return space(code)
    }
    // What follows the closer on its line is a paragraph.
    const space: State = (code) => {
      if (ends(code)) return ok(code)
      if (code! > codes.space) {
        effects.enter('paragraph')
        effects.enter('chunkText', { contentType: 'text' })
        return rest(code)
      }
      effects.enter('whitespace')
      effects.consume(code)
      effects.exit('whitespace')
      return space
    }
    const rest: State = (code) => {
      if (ends(code)) {
        effects.exit('chunkText')
        effects.exit('paragraph')
        return ok(code)
      }
      effects.consume(code)
      return rest
    }

    return peek(effects, { opener: '%%', body: LINE }, (line) => {
      if (!line.startsWith('%%') || line.includes('%%', 2)) return nok
      if (this.interrupt) return ok
      effects.enter('obsidianComment')
      return lineStart
    })
  },
}

const valueOf = (source: string): string => source.slice(2).replace(/%%$/, '').trim()

/** Builds the mdast nodes of both forms of comment. */
export const commentsFromMarkdown = fromSource({
  obsidianComment: (source) => ({ type: 'obsidianComment', value: valueOf(source) }),
  inlineObsidianComment: (source) => ({ type: 'inlineObsidianComment', value: valueOf(source) }),
})

/** The mdast-util-to-markdown handlers of both forms of comment. */
export const commentWriters = {
  obsidianComment: ({ value }: Literal): string => `%%\n${value && `${value}\n`}%%`,
  inlineObsidianComment: ({ value }: Literal): string => `%% ${value && `${value} `}%%`,
}

// A comment cannot contain its own closing delimiter, so a backslash is inserted into it.
const settleText = (text: string): string => text.trim().replace(/%(?=%)/g, '%\\')

/** `%%` on lines of its own. */
export const ObsidianComment = literal({
  name: 'obsidianComment',
  group: 'block',
  settleText,
  traits: { comment: true },
})

/** `%%…%%` in a sentence. */
export const InlineObsidianComment = literal({ name: 'inlineObsidianComment', settleText, traits: { comment: true } })
