import { callOrReturn, getExtensionField, type Mark, type Node, type NodeConfig } from '@tiptap/core'
import type * as Model from '@tiptap/pm/model'
import { dataAttributes } from './attributes.ts'

/**
 * Default `parseDOM` and `toDOM` for an extension without its own: an element that records the type and attributes, so
 * that they survive copy and paste. A leaf node shows the result of its `renderText`.
 */
export function plainHtml(extension: Node | Mark): Pick<Model.NodeSpec | Model.MarkSpec, 'parseDOM' | 'toDOM'> {
  const { name, options, storage } = extension
  const field = <Key extends keyof NodeConfig>(key: Key) =>
    callOrReturn(getExtensionField(extension, key, { name, options, storage }))
  if (getExtensionField(extension, 'renderHTML') || !field('mdast')) return {}

  const given = Object.entries<{ default?: unknown }>(field('addAttributes') ?? {})
  const attributes = Object.entries(
    dataAttributes(Object.fromEntries(given.map(([key, at]) => [key, at.default ?? null]))),
  )
  const tag = extension.type === 'mark' || field('inline') ? 'span' : field('code') ? 'pre' : 'div'
  const rule = {
    tag: `${tag}[data-type="${name}"]`,
    // Above ProseMirror's default of 50, so that this wins over rules that match any element with this tag.
    priority: 60,
    preserveWhitespace: field('code') ? ('full' as const) : undefined,
    getAttrs: (element: HTMLElement) =>
      Object.fromEntries(attributes.map(([key, at]) => [key, at.parseHTML?.(element)])),
  }
  function toDOM(node: Model.Node | Model.Mark): Model.DOMOutputSpec {
    const html = Object.assign({ 'data-type': name }, ...attributes.map(([, at]) => at.renderHTML?.(node.attrs)))
    return [tag, html, 'isLeaf' in node && node.isLeaf ? (node.type.spec.toText?.({ node }) ?? '') : 0]
  }
  return { parseDOM: [rule], toDOM }
}
