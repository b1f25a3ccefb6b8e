import { ArrowLeft, ArrowRight, type IconNode, Trash2 } from 'lucide'
import type { ViewAction, ViewHandle } from '../../schema/view.ts'
import { isRightToLeft } from '../../ui/keys.ts'
import { labelsOf } from '../labels.ts'

type Commands = Parameters<ViewHandle['run']>[0]

/** An action that runs commands on a view's node. */
export function commandAction(view: ViewHandle, label: string, icon: IconNode, commands: Commands): ViewAction {
  return { label, icon, run: () => view.run(commands) }
}

/** Deletes a view's node, and with it a paragraph that it leaves empty or a block that cannot do without it. */
export function deleteAction(view: ViewHandle, label = labelsOf(view.context).settingsDelete): ViewAction {
  const remove: Commands = (chain, pos) => {
    if (view.node.isBlock) return chain.deleteBlock(pos)
    const $pos = view.context.editorView.state.doc.resolve(pos)
    const { parent } = $pos
    if (!parent.canReplace($pos.index(), $pos.index() + 1)) return chain.deleteBlock($pos.before(-1))
    const isAlone = parent.type.name === 'paragraph' && parent.childCount === 1
    return isAlone ? chain.deleteBlock($pos.before()) : chain.deleteRange({ from: pos, to: pos + view.node.nodeSize })
  }
  return { ...commandAction(view, label, Trash2, remove), danger: true }
}

/** The two actions that move a node among its siblings. */
export function moveActions(view: ViewHandle, back: Commands, on: Commands): ViewAction[] {
  const labels = labelsOf(view.context)
  const [backIcon, onIcon] = isRightToLeft(view.dom.parentElement ?? view.dom)
    ? [ArrowRight, ArrowLeft]
    : [ArrowLeft, ArrowRight]
  return [
    { ...commandAction(view, labels.partMoveBack, backIcon, back), disabled: !view.dom.previousElementSibling },
    { ...commandAction(view, labels.partMoveOn, onIcon, on), disabled: !view.dom.nextElementSibling },
  ]
}
