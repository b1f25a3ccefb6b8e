import { type Attribute, InputRule } from '@tiptap/core'
import type { Attrs, Node } from '@tiptap/pm/model'
import { TextSelection, type Transaction } from '@tiptap/pm/state'
import { Callout } from '../../kit/index.ts'
import type { NodeHtml, SyntaxView } from '../index.ts'
import { button, element } from '../shared/drawing.ts'
import { drawn } from '../shared/static.ts'
import { HEAD, type CalloutNode } from './callout-syntax.ts'

/** The callout types of each theme. The first is the theme's default. */
const KINDS: Record<string, string[]> = {
  info: ['info', 'note', 'todo', 'abstract', 'summary', 'tldr', 'important'],
  okay: ['tip', 'hint', 'success', 'check', 'done'],
  warn: ['warning', 'attention', 'question', 'help', 'faq'],
  error: ['danger', 'caution', 'error', 'failure', 'fail', 'missing', 'bug'],
  default: ['example', 'quote', 'cite'],
}

/** The type without any `|metadata`, which Obsidian passes only to style sheets. */
const nameOf = (kind: string): string => kind.split('|')[0].trim().toLowerCase()

function lookOf(kind: string, fold: string | null): Attrs {
  const theme = Object.keys(KINDS).find((each) => KINDS[each].includes(nameOf(kind))) ?? 'info'
  return { kind, fold: fold || null, theme, icon: null, props: {} }
}

/** The type to write. Every callout has one, unless the dialect can write it with its icon. */
function kindOf({ attrs, type }: Node): string | null {
  if (attrs.kind && !attrs.icon) return attrs.kind
  if (type.spec.hasIconForm) return null
  return Object.hasOwn(KINDS, attrs.theme) ? KINDS[attrs.theme][0] : 'note'
}

/** Turns a quote that starts with a typed `[!type]` into a callout: after a space comes its title, after Enter its body. */
function startCallout(tr: Transaction, from: number, [typed, kind, fold]: RegExpMatchArray): boolean {
  const { blockquote, callout, heading, paragraph } = tr.doc.type.schema.nodes
  const { $from: $caret, empty } = tr.selection
  if (!empty || $caret.parent.type !== paragraph || $caret.node(-1).type !== blockquote) return false
  if (from !== $caret.start(-1) + 1) return false
  tr.delete(from, $caret.pos).setNodeMarkup($caret.before(-1), callout, lookOf(kind, fold))
  if (typed.endsWith(' ')) tr.setNodeMarkup($caret.before(), heading, { level: 3 })
  tr.setSelection(TextSelection.create(tr.doc, from))
  return true
}

/** An attribute that is a string or `null`. TipTap's default parsing would convert a numeric string to a number. */
const textAttribute = (name: string): Attribute => ({
  default: null,
  parseHTML: (html) => html.getAttribute(`data-rme-${name}`),
  renderHTML: (attrs) => ({ [`data-rme-${name}`]: attrs[name] }),
})

const calloutMapping = Callout.config.mdast!

/** The dialect's callout, which can also be `> [!type]`. */
export const ObsidianCallout = Callout.extend({
  addAttributes() {
    return { ...this.parent?.(), kind: textAttribute('kind'), fold: textAttribute('fold') }
  },

  addInputRules() {
    const rule = new InputRule({
      find: new RegExp(`${HEAD.source}[ \\n]$`),
      handler: ({ state, range, match }) => (startCallout(state.tr, range.from, match) ? undefined : null),
    })
    return [rule, ...((this.type.spec.hasIconForm && this.parent?.()) || [])]
  },

  mdast: {
    ...calloutMapping,
    read: (node: CalloutNode) =>
      node.kind ? { attrs: lookOf(node.kind, node.fold ?? null) } : calloutMapping.read?.(node),
    write(node, writer) {
      const kind = kindOf(node)
      if (!kind) return calloutMapping.write(node, writer)
      const first = node.child(0)
      const isTitle = first.type.name === 'heading' && first.attrs.level === 3 && !Object.keys(first.attrs.props).length
      const title = isTitle ? [{ type: 'heading', depth: 3, children: writer.inline(first, 'title') } as const] : []
      const children = [...title, ...writer.blocks(node.children.slice(title.length))]
      return { type: 'callout', icon: '', kind, fold: node.attrs.fold, children }
    },
    settle(node) {
      const kind = kindOf(node)
      const attrs = kind ? lookOf(kind, node.attrs.fold) : { ...node.attrs, kind: null, fold: null }
      const plain = node.hasMarkup(node.type, attrs) ? node : node.type.create(attrs, node.content)
      return calloutMapping.settle?.(plain) ?? plain
    },
  },
})

/** The view of a `> [!type]` callout, with its fold button and form. */
export const calloutView: SyntaxView = {
  node: 'callout',
  when: (node) => !!kindOf(node),
  label: 'Callout',
  draw(node, canvas) {
    const { dom, face } = canvas
    const kind = kindOf(node)!
    const { theme, fold } = lookOf(kind, node.attrs.fold)
    dom.classList.add('rme-admonition')
    dom.dataset.calloutTheme = theme
    dom.toggleAttribute('data-folded', fold === '-')
    if (!fold) return face.append(element('span', 'rme-directive-name', nameOf(kind)))
    const toggle = button(canvas, 'rme-directive-name', nameOf(kind), () => {
      toggle.ariaExpanded = String(!dom.toggleAttribute('data-folded'))
    })
    toggle.ariaExpanded = String(fold === '+')
    face.append(toggle)
  },
  fields: (node) => [
    {
      label: 'Type',
      value: kindOf(node) ?? '',
      change: (kind: string) =>
        kind.trim() ? lookOf(kind.trim(), node.attrs.fold) : 'Give a type, such as note, tip or warning.',
    },
    {
      label: 'Folding',
      value: node.attrs.fold ?? '',
      options: { '': 'Always open', '+': 'Starts open', '-': 'Starts folded' },
      change: (fold: string) => lookOf(kindOf(node)!, fold),
    },
  ],
}

/** The static HTML of a `> [!type]` callout. With no script to unfold it, it is open. */
export const calloutHtml: NodeHtml = (node, content) => {
  const kind = kindOf(node)
  if (!kind) return
  const attributes = { class: 'rme-admonition', 'data-callout-theme': lookOf(kind, null).theme }
  return drawn(node, attributes, [['span', { class: 'rme-directive-name' }, nameOf(kind)]], content)
}
