import type { Node } from '@tiptap/pm/model'
import type { Info, State } from 'mdast-util-to-markdown'
import { flowElement, isElement, propsOf, takeText } from '../../parser/props.ts'
import { hasProps } from '../../schema/attributes.ts'
import { nodeMapping, type NodeMapping } from '../../schema/mapping.ts'
import { startsAlike } from '../../serializer/blocks/head.ts'
import type { Context } from '../../serializer/context.ts'
import { stubWriter } from '../../serializer/node-tag.ts'
import type { CalloutNode } from './parse.ts'
import { leadingEmoji, themeOfIcon } from './themes.ts'

/** Whether a title can follow an emoji unchanged. There ReadMe parses block markers even when they are escaped. */
function fitsAfterEmoji(title: Node): boolean {
  const hasComponent = title.children.some((child) => child.type.name === 'inlineComponent')
  return !hasComponent && !hasProps(title.attrs.props) && !/^(?:[#>]|[-*+] )/.test(title.textContent)
}

function calloutHead(head: string, node: Node, old: Node, { save }: Context): string | undefined {
  if (startsAlike(node, old)) return head
  const isStillQuote = nodeMapping(node)?.write(node, stubWriter(save, false)).type === 'callout'
  return isStillQuote ? head.replace(old.attrs.icon, node.attrs.icon) : undefined
}

/** Reads both forms of callout. Writes the emoji quote if that can express the node, and `<Callout>` otherwise. */
export const calloutMapping: NodeMapping = {
  from: ['callout', '<Callout>'],
  head: calloutHead,

  read(node) {
    if (node.type === 'callout') return { attrs: { icon: node.icon, theme: themeOfIcon(node.icon) } }
    if (!isElement(node)) return
    const props = propsOf(node)
    const icon = takeText(props, 'icon')
    return { attrs: { icon, theme: takeText(props, 'theme') ?? themeOfIcon(icon), props } }
  },

  write(node, writer) {
    const { icon, theme, props } = node.attrs
    const title = node.child(0).type.name === 'heading' ? node.child(0) : undefined
    const isQuote = icon && leadingEmoji(icon) === icon && themeOfIcon(icon) === theme && !hasProps(props)
    if (writer.prefersTag || !isQuote || (title && !fitsAfterEmoji(title))) {
      return flowElement('Callout', { icon, theme, ...props }, writer.blocks(node.children))
    }
    if (!title) return { type: 'callout', icon, children: writer.blocks(node.children) }
    const heading = { type: 'heading', depth: title.attrs.level, children: writer.inline(title, 'title') } as const
    return { type: 'callout', icon, children: [heading, ...writer.blocks(node.children.slice(1))] }
  },

  settle(node) {
    const first = node.child(0)
    if (first.type.name !== 'heading' || first.content.size) return node
    // An empty title is dropped.
    return node.type.createAndFill(node.attrs, node.children.slice(1))
  },
}

/** Writes an emoji quote. A title whose level is not three gets its hashes after the emoji. */
export function writeCallout(node: CalloutNode, _: unknown, state: State, info: Info): string {
  const [first] = node.children
  const title = first?.type === 'heading' ? first : undefined
  const line = [node.icon]
  if (title && title.depth !== 3) line.push('#'.repeat(title.depth))
  if (title) line.push(state.containerPhrasing(title, info))
  const body = state.containerFlow({ ...node, children: node.children.slice(title ? 1 : 0) }, info)
  return state.indentLines(line.join(' ') + (body && `\n\n${body}`), (text, _index, blank) =>
    blank ? '>' : `> ${text}`,
  )
}
