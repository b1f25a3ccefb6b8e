import type { Attrs, Node } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import type { Info, State } from 'mdast-util-to-markdown'
import { dataAttributes, hasProps } from '../../schema/attributes.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { Callout } from '../callout/node.ts'
import type { CalloutNode } from '../callout/parse.ts'
import { calloutMapping } from '../callout/write.ts'
import { blockRule } from '../editing/block-rule.ts'
import { setTextType } from '../editing/turn-into.ts'
import { wrapParagraph } from '../editing/wrap.ts'
import { admonitionFlow, type AdmonitionNode } from './parse.ts'

/** The admonition kinds of each theme. A new callout gets the first kind of its theme. */
const KINDS: Record<string, string[]> = {
  default: ['note', 'secondary'],
  info: ['info', 'important'],
  okay: ['tip', 'success'],
  warn: ['warning', 'caution'],
  error: ['danger'],
}

const themeOf = (kind: string): string => Object.keys(KINDS).find((theme) => KINDS[theme].includes(kind)) ?? 'default'

/** The attributes as they can be saved. If the writer has changed the theme, it overrides the parsed kind. */
function savedAttrs({ kind, theme, attributes }: Attrs): Attrs {
  const saved = kind && themeOf(kind) === theme ? kind : KINDS[Object.hasOwn(KINDS, theme) ? theme : 'default'][0]
  return { kind: saved, theme: themeOf(saved), attributes }
}

function isTitle({ type, attrs, children }: Node): boolean {
  const isOneLine = !children.some((child) => child.type.name === 'softBreak')
  return type.name === 'heading' && attrs.level === 3 && !hasProps(attrs.props) && isOneLine
}

const Admonition = Callout.extend({
  readerText: [],
  addAttributes: () => dataAttributes({ theme: 'default', kind: null, attributes: null }),
  // Replaces the callout's input rule: in MDX a quote that starts with an emoji is a plain quote.
  addInputRules() {
    const start = (tr: Transaction, [, kind, next]: string[]): boolean =>
      wrapParagraph(tr, this.type, { kind, theme: themeOf(kind) }) &&
      // After a space the writer goes on with the title, and after Enter with the body.
      (next === '\n' || setTextType(tr, this.type.schema.nodes.heading, { level: 3 }))
    return [blockRule(/:{3,}([a-z]+)([ \n])/, start)]
  },
  mdast: {
    from: ['callout'],
    read(node) {
      const { kind, attributes } = node as AdmonitionNode
      return { attrs: { kind, attributes, theme: themeOf(kind) } }
    },
    write(node, writer) {
      const first = node.child(0)
      const title = isTitle(first)
        ? [{ type: 'heading', depth: 3, children: writer.inline(first, 'title') } as const]
        : []
      const children = [...title, ...writer.blocks(node.children.slice(title.length))]
      return { type: 'callout', icon: '', kind: node.attrs.kind, attributes: node.attrs.attributes, children }
    },
    head: (head, node, old) =>
      node.attrs.attributes === old.attrs.attributes ? head.replace(old.attrs.kind, node.attrs.kind) : undefined,
    settle(node) {
      const attrs = savedAttrs(node.attrs)
      return calloutMapping.settle!(node.hasMarkup(node.type, attrs) ? node : node.type.create(attrs, node.content))
    },
  },
})

function write(node: CalloutNode, _: unknown, state: State, info: Info): string {
  const { kind, attributes, children } = node as AdmonitionNode
  const title = children[0]?.type === 'heading' ? children[0] : undefined
  const body = state.containerFlow({ ...node, children: children.slice(title ? 1 : 0) }, info)
  // The fence has to be longer than any line of colons inside it.
  const longest = Array.from(body.matchAll(/^[ \t>]*(:{3,})/gm)).reduce(
    (most, [, run]) => Math.max(most, run.length),
    2,
  )
  const fence = ':'.repeat(longest + 1)
  const label = title ? `[${state.containerPhrasing(title, info)}]` : ''
  return [fence + kind + label + (attributes ?? ''), body, fence].filter(Boolean).join('\n\n')
}

/** The callouts of MDX sites: `:::note[Title]`. They are the `callout` node, with `kind` and `attributes` for `icon` and `props`. */
export const admonition: Syntax = {
  name: 'callout',
  parse: { flow: [admonitionFlow] },
  extensions: [Admonition],
  // MDX sites parse `:word` in alt text as a directive and drop it, so the colon is escaped.
  toMarkdown: { ...writers({ callout: write }), unsafe: [{ character: ':', inConstruct: 'label' }] },
  write: {
    places: { title: { before: ':::note[', after: ']\n:::', path: ['callout', 'heading'] } },
    // MDX sites parse `::name` at the start of a line and `:name[label]` as directives, although our parser does not.
    escapes: { always: [{ pattern: /^:(?=:)|:(?=[\p{L}\p{N}][\p{L}\p{N}_-]*\[)/gmu }] },
  },
}
