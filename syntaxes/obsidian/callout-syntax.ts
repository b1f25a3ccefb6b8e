import type { RootContentMap } from 'mdast'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import type { Handle } from 'mdast-util-to-markdown'
import { codes } from 'micromark-util-symbol'
import type { Construct, Extension, ParseContext } from 'micromark-util-types'
import { byOpener, LINE, peek } from '../shared/matched.ts'

/** The dialect's callout. One that is `> [!type]` has a `kind`, and an empty `icon`. */
export type CalloutNode = RootContentMap['callout'] & {
  /** The type, as written. */
  kind?: string
  /** `+` if it is foldable and starts open, `-` if it starts folded. */
  fold?: string | null
}

/** `[!type]`, and the sign that folds it. */
export const HEAD = /^\[!([^[\]\s][^[\]\n]*)\]([+-]?)/

/** The lines on which a quote opens with `[!`. */
const openings = new WeakMap<ParseContext, Set<number>>()

/** Records those lines, because a micromark flow construct cannot see its container. It never matches. */
const noteOpening: Construct = {
  partial: true,
  tokenize(effects, _ok, nok) {
    const { line } = this.now()
    return peek(effects, { opener: '>', body: / $/, after: 2 }, (ahead) => {
      if (/^> {0,4}\[!/.test(ahead)) openings.set(this.parser, (openings.get(this.parser) ?? new Set()).add(line))
      return nok
    })
  },
}

/** The first line of a callout is a block of its own, so any block can start on the next. */
export const calloutConstructs: Extension = {
  document: { [codes.greaterThan]: noteOpening },
  flow: byOpener({
    name: 'calloutHead',
    opener: '[!',
    body: LINE,
    pattern: /^(\[![^[\]\s][^[\]\n]*\][+-]?)(?![(:[])( *)([^ ](?:[^]*[^ ])?)?( *)$/,
    tokens: ['calloutName', 'whitespace', 'calloutTitlePhrasing', 'whitespace'],
    starts: (context) => !!openings.get(context.parser)?.has(context.now().line),
  }),
}

/** Turns a blockquote that starts with `[!type]` into a `callout` node, with its title as a heading. */
export const calloutFromMarkdown: FromMarkdownExtension = {
  enter: {
    calloutName(token) {
      const [, kind, fold] = HEAD.exec(this.sliceSerialize(token))!
      Object.assign(this.stack.at(-1)!, { type: 'callout', icon: '', kind, fold: fold || null })
    },
    calloutTitlePhrasing(token) {
      this.enter({ type: 'heading', depth: 3, children: [] }, token)
    },
  },
  exit: {
    calloutTitlePhrasing(token) {
      this.exit(token)
    },
  },
}

/** Writes `> [!type] Title`. It replaces the dialect's handler, so it also has to write emoji callouts. */
export const writeCallout: Handle = (node: CalloutNode, _, state, info) => {
  const { kind, fold, icon, children } = node
  const title = children[0]?.type === 'heading' ? children[0] : undefined
  const level = title && title.depth !== 3 && '#'.repeat(title.depth)
  const line = [kind ? `[!${kind}]${fold ?? ''}` : icon, level, title && state.containerPhrasing(title, info)]
  const body = state.containerFlow({ ...node, children: children.slice(title ? 1 : 0) }, info)
  const text = [line.filter(Boolean).join(' '), body].filter(Boolean).join(kind ? '\n' : '\n\n')
  return state.indentLines(text, (each, _index, blank) => (blank ? '>' : `> ${each}`))
}
