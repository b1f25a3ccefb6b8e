import { Node } from '@tiptap/core'
import type { Blockquote } from 'mdast'
import type { Syntax } from 'readme-editor/syntaxes'

// > [decision: accepted]
// >
// > ### An optional title
// >
// > Any blocks.
interface DecisionNode extends Omit<Blockquote, 'type'> {
  type: 'decision'
  status: string
}

declare module 'mdast' {
  interface RootContentMap {
    decision: DecisionNode
  }
}

const STATUSES = { proposed: 'Proposed', accepted: 'Accepted', rejected: 'Rejected' }

const Decision = Node.create({
  name: 'decision',
  group: 'block',
  content: 'block+',
  defining: true,
  traits: { titled: true },
  addAttributes: () => ({ status: { default: 'proposed' } }),
  mdast: {
    from: ['decision'],
    read: (node: DecisionNode) => ({ attrs: { status: node.status } }),
    write: (node, writer) => ({ type: 'decision', status: node.attrs.status, children: writer.blocks(node.children) }),
  },
})

export const decisions: Syntax = {
  name: 'decisions',
  extensions: [Decision],
  parse: {
    nodes: {
      blockquote({ children: [first, ...children], position }, { source }) {
        // The source is tested, and not the text, so that `\[decision: x]` stays a quote.
        const line = first?.position && source.slice(first.position.start.offset, first.position.end.offset)
        const status = line?.match(/^\[decision: (\w+)\]$/)?.[1]
        if (status) return { type: 'decision', status, children, position }
      },
    },
  },
  toMarkdown: {
    handlers: {
      decision(node, _parent, state, info) {
        const text = `[decision: ${node.status}]\n\n${state.containerFlow(node, info)}`.trimEnd()
        return state.indentLines(text, (line, _index, isBlank) => (isBlank ? '>' : `> ${line}`))
      },
    },
  },
  rules: [
    {
      types: ['decision'],
      check(node: DecisionNode, context) {
        if (!Object.hasOwn(STATUSES, node.status))
          context.warn('decision-status', node, `“${node.status}” is not a status.`)
      },
    },
  ],
  inserts: [{ label: 'Decision', markdown: '> [decision: proposed]\n>\n> ### Title' }],
  html: {
    decision: ({ attrs }, content, { say }) => [
      'div',
      { style: 'padding: 8px 16px; background: var(--rme-surface)' },
      ['div', {}, `${say('Decision')}: ${say(attrs.status)}`],
      ['div', { class: 'rme-body' }, ...content],
    ],
  },
  views: [
    {
      node: 'decision',
      label: 'Decision',
      draw({ attrs }, { dom, face, say }) {
        Object.assign(dom.style, { padding: '8px 16px', background: 'var(--rme-surface)' })
        face.append(`${say('Decision')}: ${say(attrs.status)}`)
      },
      fields: ({ attrs }) => [
        { label: 'Status', value: attrs.status, options: STATUSES, change: (status: string) => ({ status }) },
      ],
    },
  ],
}
