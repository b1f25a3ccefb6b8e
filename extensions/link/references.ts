import { Extension } from '@tiptap/core'
import type { Attrs } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { is } from '../../schema/traits.ts'
import { lostDefinitions } from './label-lookup.ts'
import { identifierOf } from './label.ts'

function followDefinitions(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  const lost = lostDefinitions(transactions, before, state)
  if (!lost.size) return null
  const { tr } = state
  /** The attributes of a link or image whose definition was lost. */
  const follow = (attrs: Attrs, address: 'href' | 'src'): Attrs | undefined => {
    const definition = attrs.reference && !attrs[address] && lost.get(identifierOf(attrs.reference))
    if (!definition) return
    if (definition.label) return { ...attrs, reference: definition.label }
    return { ...attrs, reference: null, [address]: definition.attrs.href, title: definition.attrs.title }
  }
  state.doc.descendants((node, pos) => {
    const link = node.marks.find((mark) => mark.type.name === 'link')
    const linkAttrs = link && follow(link.attrs, 'href')
    const imageAttrs = is(node, 'image') && follow(node.attrs, 'src')

    if (imageAttrs) tr.setNodeMarkup(pos, null, imageAttrs)
    if (linkAttrs) tr.addMark(pos, pos + node.nodeSize, link.type.create(linkAttrs))
  })
  return tr.docChanged ? tr : null
}

/** Links and images follow a definition that is renamed, and take over the address of one that is deleted. */
export const References = Extension.create({
  name: 'references',

  addProseMirrorPlugins: () => [new Plugin({ key: new PluginKey('references'), appendTransaction: followDefinitions })],
})
