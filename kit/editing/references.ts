import { Extension } from '@tiptap/core'
import type { Attrs, Fragment, Node } from '@tiptap/pm/model'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { changedRanges } from '../../extensions/editing/changes.ts'
import type { Found } from '../../extensions/editing/structure.ts'
import { identifierOf } from '../../extensions/link/label.ts'
import { is } from '../../schema/traits.ts'

/** The name by which a definition, footnote or call is looked up: its label, with `^` before that of a footnote. */
export function nameOf(node: Node, label: string = node.attrs.label): string {
  return (is(node, 'definition') ? '' : '^') + identifierOf(label)
}

/** The names of the footnotes that are called in some content. */
export function callsIn(content: Fragment, from = 0, to = content.size): Set<string> {
  const names = new Set<string>()
  content.nodesBetween(from, to, (node) => void (is(node, 'footnoteReference') && names.add(nameOf(node))))
  return names
}

/** Definitions and footnotes by name. Of two with one label the first counts. */
export function definitionsIn(content: Fragment, from = 0, to = content.size): Map<string, Found> {
  const found = new Map<string, Found>()
  content.nodesBetween(from, to, (node, pos) => {
    if (is(node, 'definition', 'footnoteDefinition') && !found.has(nameOf(node))) found.set(nameOf(node), { node, pos })
    return !node.inlineContent
  })
  return found
}

/** A definition that a change removed, and its new label if it was only renamed. */
interface Lost {
  attrs: Attrs
  label?: string
}

function lostDefinitions(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Map<string, Lost> {
  const lost = new Map<string, Lost>()
  const ranges = changedRanges(transactions, before, state)
  if (!ranges) return lost
  const [old, current] = [
    definitionsIn(before.doc.content, ...ranges.before),
    definitionsIn(state.doc.content, ...ranges.after),
  ]
  const missing = [...old].filter(([name]) => !current.has(name))
  const remaining = missing.length ? definitionsIn(state.doc.content) : current
  const added = [...current].filter(([name]) => !old.has(name)).map(([, found]) => found)
  for (const [name, { node, pos }] of missing) {
    if (remaining.has(name)) continue
    const mapped = transactions.reduce((at, tr) => tr.mapping.map(at, -1), pos)
    const renamed = added.find((found) => found.pos === mapped && found.node.type === node.type)?.node
    lost.set(name, { attrs: node.attrs, label: renamed?.attrs.label.trim() || undefined })
  }
  return lost
}

/** The names of the footnotes whose calls a cut has left as text. */
const cutCalls = new PluginKey<readonly string[]>('restoredCalls')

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
  const dangling: Found[] = []
  state.doc.descendants((node, pos) => {
    const link = node.marks.find((mark) => mark.type.name === 'link')
    const linkAttrs = link && follow(link.attrs, 'href')
    const imageAttrs = is(node, 'image') && follow(node.attrs, 'src')
    const footnote = is(node, 'footnoteReference') && lost.get(nameOf(node))
    if (imageAttrs) tr.setNodeMarkup(pos, null, imageAttrs)
    if (footnote && footnote.label) tr.setNodeAttribute(pos, 'label', footnote.label)
    else if (footnote) dangling.push({ node, pos })
    if (linkAttrs) tr.addMark(pos, pos + node.nodeSize, link.type.create(linkAttrs))
  })
  const isCut = transactions.some((each) => each.getMeta('uiEvent') === 'cut')
  for (const { node, pos } of dangling.toReversed())
    tr.replaceWith(pos, pos + 1, isCut ? state.schema.text(`[^${node.attrs.label}]`, node.marks) : [])
  if (isCut)
    tr.setMeta(
      cutCalls,
      dangling.map(({ node }) => nameOf(node)),
    )
  return tr.docChanged ? tr : null
}

/**
 * Makes a call of each `[^label]` in the text whose footnote has just been pasted. A footnote that came with a call of
 * its own is not meant for that text, unless it was cut from this page.
 */
function restoreCalls(
  transactions: readonly Transaction[],
  before: EditorState,
  state: EditorState,
): Transaction | null {
  const isPaste = transactions.some((each) => each.getMeta('uiEvent') === 'paste')
  const ranges = isPaste && changedRanges(transactions, before, state)
  if (!ranges) return null
  const [start, end] = ranges.after
  const pasted = definitionsIn(state.doc.content, start, end)
  if (!pasted.size) return null
  const known = definitionsIn(before.doc.content)
  for (const name of callsIn(state.doc.content, start, end))
    if (!cutCalls.getState(state)!.includes(name)) pasted.delete(name)
  const { tr, schema } = state
  state.doc.descendants(({ text = '', marks, type }, pos) => {
    if (type.spec.code || marks.some((mark) => mark.type.spec.code)) return false
    for (const { 0: call, 1: label, index } of text.matchAll(/\[\^([^\s[\]]+)\]/g)) {
      const name = `^${identifierOf(label)}`
      // What was pasted says for itself which of its brackets are calls.
      if (!pasted.has(name) || known.has(name) || (pos + index >= start && pos + index < end)) continue
      const from = tr.mapping.map(pos + index)
      tr.replaceWith(from, from + call.length, schema.node('footnoteReference', { label }, undefined, marks))
    }
  })
  return tr.docChanged ? tr : null
}

/**
 * Keeps references whole. Links, images and calls follow a definition that is renamed. When one is deleted, links and
 * images take over its address, and calls go with their footnote. The calls of one that is cut wait as text for its paste.
 */
export const References = Extension.create({
  name: 'references',

  addProseMirrorPlugins: () => [
    new Plugin({ key: new PluginKey('references'), appendTransaction: followDefinitions }),
    new Plugin<readonly string[]>({
      key: cutCalls,
      state: { init: () => [], apply: (tr, names) => tr.getMeta(cutCalls) ?? names },
      appendTransaction: restoreCalls,
    }),
  ],
})
