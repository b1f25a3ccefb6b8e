import type { Callout } from '../../parser/nodes.ts'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import type { Handle } from 'mdast-util-to-markdown'
import { codes } from 'micromark-util-symbol'
import type { Construct, Extension, ParseContext } from 'micromark-util-types'
import { callout as emojiQuote } from '../../serializer/handlers/callout.ts'
import { byOpener, LINE, peek } from '../shared/matched.ts'

declare module '../../parser/nodes.ts' {
  interface Callout {
    /** The type of `> [!type]`, as written. Such a callout has an empty `icon`. */
    kind?: string
    /** `+` if it can be folded, and `-` if it starts so. */
    fold?: string | null
  }
}

/** `[!type]`, and the sign that folds it. */
export const HEAD = /^\[!([^[\]\s][^[\]\n]*)\]([+-]?)/

/** The lines on which a quote opens with `[!`. */
const openings = new WeakMap<ParseContext, Set<number>>()

/** Notes such a line, since a flow construct cannot see its container. It matches nothing. */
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

/** Writes `> [!type] Title`, and leaves an emoji quote to the dialect. */
export const writeCallout: Handle = (node: Callout, parent, state, info) => {
  if (!node.kind) return emojiQuote(node, parent, state, info)
  const [first] = node.children
  const title = first?.type === 'heading' ? ` ${state.containerPhrasing(first, info)}` : ''
  const body = state.containerFlow({ ...node, children: node.children.slice(title ? 1 : 0) }, info)
  const text = `[!${node.kind}]${node.fold ?? ''}${title}${body && `\n${body}`}`
  return state.indentLines(text, (line, _index, blank) => (blank ? '>' : `> ${line}`))
}
