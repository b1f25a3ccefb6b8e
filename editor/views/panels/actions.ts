import type { ChainedCommands } from '@tiptap/core'
import { ArrowLeft, ArrowRight, CornerLeftUp, type IconNode, Plus, Trash2, WandSparkles } from 'lucide'
import { leaveCaret } from '../../../extensions/editing/leave-caret.ts'
import { runEdit } from '../../menus/run-edit.ts'
import { LegacyView } from '../blocks/legacy.ts'
import { PARTS } from '../components/kinds.ts'
import type { View } from '../core/view.ts'

/** Something that a form's footer or a menu offers. */
export interface Action {
  label: string
  icon: IconNode
  disabled?: boolean
  danger?: boolean
  run(): void
}

/** Closes the open panel, and gives the page the focus and a caret: the next key would replace a selected image or chip. */
export function closePanel({ stage }: View): void {
  stage.controls.show(undefined)
  const { tr } = stage.view.state
  if (leaveCaret(tr) && tr.selectionSet) stage.view.dispatch(tr)
  stage.view.focus()
}

/** Closes the open panel, and runs commands on a view's node. */
export function runOn(view: View, commands: (chain: ChainedCommands, pos: number) => ChainedCommands): void {
  const pos = view.getPos()
  view.stage.controls.show(undefined)
  runEdit(view.stage.editor, (chain) => (pos === undefined ? chain : commands(chain, pos)))
}

/** Deletes a view's node. A figure goes with its image. */
export function deleteAction(view: View, label = view.labels.settingsDelete): Action {
  const remove = (chain: ChainedCommands, pos: number) => {
    const $pos = view.stage.view.state.doc.resolve(pos)
    if ($pos.parent.type.name === 'figureImage') return chain.deleteBlock($pos.before(-1))
    if (view.node.isBlock) return chain.deleteBlock(pos)
    const isAlone = $pos.parent.type.name === 'paragraph' && $pos.parent.childCount === 1
    return isAlone ? chain.deleteBlock($pos.before()) : chain.deleteRange({ from: pos, to: pos + view.node.nodeSize })
  }
  return { label, icon: Trash2, danger: true, run: () => runOn(view, remove) }
}

/** Adding, moving and deleting, as far as they apply: a tab, card or column has all three. */
export function structureActions(view: View): Action[] {
  const { labels, node } = view
  const [group] = view.outer
  const act = (label: string, icon: IconNode, commands: Parameters<typeof runOn>[1], disabled = false): Action => ({
    label,
    icon,
    disabled,
    run: () => runOn(view, commands),
  })
  const isFirst = !view.dom.previousElementSibling
  const isLast = !view.dom.nextElementSibling

  if (node.type.name === 'codeBlock' && node.type.schema.nodes.codeTabs) {
    const add = act(labels.partAdd(labels.codeTab), Plus, (chain, pos) => chain.addCodeTab(pos))
    if (group?.node.type.name !== 'codeTabs') return [add, deleteAction(view)]
    return [
      add,
      act(labels.partMoveBack, ArrowLeft, (chain, pos) => chain.moveCodeTab(-1, pos), isFirst),
      act(labels.partMoveOn, ArrowRight, (chain, pos) => chain.moveCodeTab(1, pos), isLast),
      { ...act(labels.partRemove(labels.codeTab), Trash2, (chain, pos) => chain.removeCodeTab(pos)), danger: true },
    ]
  }

  const name: string | undefined = node.type.name === 'component' ? node.attrs.name : undefined
  const part = PARTS.get(name ?? '')
  if (part) return [act(labels.partAdd(part), Plus, (chain, pos) => chain.addComponentChild(pos)), deleteAction(view)]
  if (name === 'Accordion') {
    const another = node.type.create({ name, props: { title: name } }, node.type.schema.nodes.paragraph.create())
    const add = act(labels.partAdd(name), Plus, (chain, pos) =>
      chain
        .insertContentAt(pos + node.nodeSize, another)
        .setTextSelection(pos + node.nodeSize + 2)
        .scrollIntoView(),
    )
    return [add, deleteAction(view)]
  }
  if (!name || PARTS.get(group?.node.attrs.name) !== name) return [deleteAction(view)]
  return [
    act(labels.partAdd(name), Plus, (chain) => chain.addComponentChild(group.getPos() ?? 0)),
    act(labels.partMoveBack, ArrowLeft, (chain, pos) => chain.moveBlockUp(pos), isFirst),
    act(labels.partMoveOn, ArrowRight, (chain, pos) => chain.moveBlockDown(pos), isLast),
    deleteAction(view, labels.partRemove(name)),
  ]
}

/** The way to what is round a block, which the keyboard has no other way to reach. */
export function outwardActions(view: View): Action[] {
  const [outer, next] = view.outer.filter(({ panel }) => panel)
  const open = (other: View): Action => ({
    label: view.labels.settingsOf(other.name),
    icon: CornerLeftUp,
    run() {
      closePanel(view)
      other.togglePanel()
    },
  })
  if (!(outer instanceof LegacyView)) return outer ? [open(outer)] : []
  return [convertAction(outer), ...(next ? [open(next)] : [])]
}

/** Converts a magic block to today's syntax. */
export function convertAction(view: LegacyView): Action {
  return {
    label: view.convertHint,
    icon: WandSparkles,
    run: () => runOn(view, (chain, pos) => chain.convertMagicBlock(pos)),
  }
}
