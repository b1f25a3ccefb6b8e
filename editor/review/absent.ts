// Draws content that only the other version of the page has.
import type { Editor } from '@tiptap/core'
import { Fragment, type Node } from '@tiptap/pm/model'
import { EditorState } from '@tiptap/pm/state'
import { EditorView } from '@tiptap/pm/view'
import { isCell, isItem } from '../../schema/traits.ts'
import { element } from '../../ui/dom.ts'
import { DocumentContext } from '../views/context.ts'
import { drawingPlugins } from '../views/drawing.ts'
import type { Side } from './describe.ts'

/** A drawing, and what to call when it is removed. */
export interface Drawing {
  dom: HTMLElement
  destroy(): void
}

/** Shows nodes as a reader sees them, by the editor's own views, so that nothing in them can run. */
function show(editor: Editor, holder: HTMLElement, nodes: readonly Node[]): () => void {
  const doc = editor.schema.topNodeType.create(null, nodes)
  const plugins = drawingPlugins(new DocumentContext(editor, drawingPlugins, ['review']))
  const view = new EditorView(holder, { state: EditorState.create({ doc, plugins }), editable: () => false })
  if (holder.querySelector('[data-view]')) return () => view.destroy()
  // Each live view listens to every move of the caret, so plain text is kept as a copy.
  const copy = view.dom.cloneNode(true)
  view.destroy()
  holder.append(copy)
  return () => {}
}

/** Draws inline content, with a sign for each end of a line or a block in it. */
export function drawInline(editor: Editor, tag: 'ins' | 'del', { doc, from, to }: Side): Drawing {
  const { schema } = editor
  const nodes: Node[] = []
  doc.nodesBetween(from, to, (block, pos) => {
    if (!block.inlineContent) return true
    if (pos >= from) nodes.push(schema.text(' ¶ '))
    const content = block.content.cut(Math.max(0, from - pos - 1), Math.min(block.content.size, to - pos - 1))
    for (const node of content.content) nodes.push(node.type.name.endsWith('Break') ? schema.text('↵') : node)
    return false
  })
  const dom = element(tag, 'rme-absent')
  if (nodes.some((node) => !node.isText || node.marks.length))
    return { dom, destroy: show(editor, dom, [schema.nodes.paragraph.create(null, Fragment.fromArray(nodes))]) }
  dom.textContent = nodes.map(({ text }) => text).join('')
  return { dom, destroy() {} }
}

/** Draws a block in an element that can stand among the children of its parent: a row, a cell, an item or a box. */
export function drawBlock(editor: Editor, tag: 'ins' | 'del', { doc, from }: Side, isAmongSiblings: boolean): Drawing {
  const $from = doc.resolve(from)
  const node = $from.nodeAfter!
  const cleanUps: (() => void)[] = []
  const holding = (name: 'div' | 'li' | 'td' | 'th', nodes: readonly Node[]): HTMLElement => {
    const inner = element(tag, 'rme-absent')
    cleanUps.push(show(editor, inner, nodes))
    return element(name, '', inner)
  }
  const cellOf = (cell: Node): HTMLElement =>
    Object.assign(holding(cell.type.spec.tableRole === 'header_cell' ? 'th' : 'td', cell.children), {
      colSpan: cell.attrs.colspan,
    })

  function draw(): HTMLElement {
    if (isAmongSiblings && isCell(node)) return cellOf(node)
    if (isAmongSiblings && node.type.spec.tableRole === 'row') return element('tr', '', ...node.children.map(cellOf))
    if (isAmongSiblings && isItem(node)) return holding('li', node.children)
    // A part of a block, such as a tab, is drawn in a copy of its parents.
    let whole = node
    for (let depth = $from.depth; depth && !isAmongSiblings; depth--) {
      whole = $from.node(depth).copy(Fragment.from(whole))
      if (doc.type.contentMatch.matchType(whole.type)) break
    }
    return holding('div', [whole])
  }
  const dom = draw()
  dom.classList.add('rme-absent-block')
  return { dom, destroy: () => cleanUps.forEach((cleanUp) => cleanUp()) }
}
