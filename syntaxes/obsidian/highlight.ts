import { Mark } from '@tiptap/core'
import type { Parent, PhrasingContent } from 'mdast'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import type { Handle } from 'mdast-util-to-markdown'
import { classifyCharacter } from 'micromark-util-classify-character'
import { resolveAll } from 'micromark-util-resolve-all'
import { codes, constants } from 'micromark-util-symbol'
import type { Construct, Event, Extension, Resolver, State, Token } from 'micromark-util-types'

/** `==text==`. */
interface HighlightNode extends Parent {
  type: 'highlight'
  children: PhrasingContent[]
}

declare module 'mdast' {
  interface PhrasingContentMap {
    highlight: HighlightNode
  }
  interface RootContentMap {
    highlight: HighlightNode
  }
}

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    highlight: 'highlight'
    highlightSequence: 'highlightSequence'
    highlightCandidate: 'highlightCandidate'
  }
}

/** Pairs each closer with the nearest opener. The sequences that are left over are text. */
const pair: Resolver = (events, context) => {
  const result: Event[] = []
  let open: number | undefined
  for (const event of events) {
    const [kind, token] = event
    result.push(event)
    if (kind !== 'exit' || token.type !== 'highlightCandidate') continue
    if (open === undefined || !token._close) {
      if (token._open) open = result.length - 2
      continue
    }
    const held = result.splice(open)
    const opener = held[0][1]
    opener.type = token.type = 'highlightSequence'
    const whole: Token = { type: 'highlight', start: { ...opener.start }, end: { ...token.end } }
    const inside = resolveAll(context.parser.constructs.insideSpan.null ?? [], held.slice(2, -2), context)
    result.push(['enter', whole, context], ...held.slice(0, 2))
    for (const inner of inside) result.push(inner)
    result.push(...held.slice(-2), ['exit', whole, context])
    open = undefined
  }
  // micromark keeps using the array that it passed in, so it is updated in place.
  result.forEach((event, index) => {
    if (event[1].type === 'highlightCandidate') event[1].type = 'data'
    events[index] = event
  })
  events.length = result.length
  return events
}

const sequence: Construct = {
  name: 'highlight',
  resolveAll: pair,
  tokenize(effects, ok, nok) {
    const { previous, events } = this
    if (previous === codes.equalsTo && events.at(-1)?.[1].type !== 'characterEscape') return nok
    let size = 0
    const inside: State = (code) => {
      if (code === codes.equalsTo) {
        if (++size > 2) return nok(code)
        effects.consume(code)
        return inside
      }
      if (size < 2) return nok(code)
      const token = effects.exit('highlightCandidate')
      token._open = classifyCharacter(code) !== constants.characterGroupWhitespace
      token._close = classifyCharacter(previous) !== constants.characterGroupWhitespace
      return ok(code)
    }
    effects.enter('highlightCandidate')
    return inside
  },
}

/** Reads `==`, which has to touch the text that it marks. */
export const highlightConstructs: Extension = {
  text: { [codes.equalsTo]: sequence },
  insideSpan: { null: [sequence] },
  attentionMarkers: { null: [codes.equalsTo] },
}

/** Builds `highlight` mdast nodes. */
export const highlightFromMarkdown: FromMarkdownExtension = {
  canContainEols: ['highlight'],
  enter: {
    highlight(token) {
      this.enter({ type: 'highlight', children: [] }, token)
    },
  },
  exit: {
    highlight(token) {
      this.exit(token)
    },
  },
}

/** Writes `==text==`. */
export const writeHighlight: Handle = (node, _, state, info) => `==${state.containerPhrasing(node, info)}==`

/** `==marked==` or `<mark>`. */
export const Highlight = Mark.create({
  name: 'highlight',

  parseHTML: () => [{ tag: 'mark', priority: 60 }],
  renderHTML: () => ['mark', 0],

  addKeyboardShortcuts: () => ({ 'Mod-Shift-h': ({ editor }) => editor.commands.toggleMark('highlight') }),

  mdast: {
    from: ['highlight', '<mark>'],
    tag: 'mark',
    // The mark cannot store attributes, so a tag that has any is left to `htmlElement`.
    read: (node) => ('attributes' in node && node.attributes?.length ? undefined : {}),
    write: (_, children) => ({ type: 'highlight', children }),
  },
})
