import type { Editor } from '@tiptap/core'
import { redoDepth, undoDepth } from '@tiptap/pm/history'
import { Redo2, Search, Undo2 } from 'lucide'
import { hasLocalHistory } from '../../../kit/history.ts'
import type { SyntaxButton } from '../../../schema/syntax-menus.ts'
import type { Host } from '../../host.ts'
import { runEdit, runOnSelection } from '../../run-edit.ts'
import { canMark } from '../menu-keys.ts'
import { setPanels } from '../panels.ts'
import { toolbarContents } from './contents.ts'

/** A button of a feature, or one of the editor's own, which is in no group. */
export type Action = Omit<SyntaxButton, 'group'> & Partial<Pick<SyntaxButton, 'group'>>

/** Whether an action is on at the selection, or `undefined` if it is not a toggle. */
export function isOn(editor: Editor, { isOn, mark }: Action): boolean | undefined {
  return isOn ? isOn(editor) : mark ? editor.isActive(mark) : undefined
}

/** Whether an action can be done at the selection. */
export function isPossible(editor: Editor, { isPossible, mark }: Action): boolean {
  return isPossible ? isPossible(editor) : !mark || canMark(editor, mark)
}

/** Does an action. After a mark the selection stays, so that more formatting can follow. */
export function runAction(editor: Editor, { run, edit, group }: Action): void {
  if (run) return run(editor)
  const runChain = group === 'marks' ? runOnSelection : runEdit
  runChain(editor, (chain) => edit?.(chain) ?? chain)
}

/** The features' buttons that are on the bar, in a group. */
export function actionsOf(host: Host, group: SyntaxButton['group']): Action[] {
  return toolbarContents(host).buttons.filter((button) => button.group === group && button.overflow !== 'always')
}

/** Undo and redo. They leave the focus where it is, so that they can be pressed again, and work for either pane. */
export function historyActions({ labels }: Host): Action[] {
  const action = (name: 'undo' | 'redo', depthOf: typeof undoDepth) => ({
    name,
    label: labels[name],
    // `can()` builds every command, so it is used only for a history that is not ProseMirror's, as on a shared page.
    isPossible: (editor: Editor) => (hasLocalHistory(editor.state) ? depthOf(editor.state) > 0 : editor.can()[name]()),
    run: (editor: Editor) => editor.commands[name](),
  })
  return [
    { ...action('undo', undoDepth), icon: Undo2, keys: 'Mod-z' },
    { ...action('redo', redoDepth), icon: Redo2, keys: 'Mod-Shift-z' },
  ]
}

/** Opens Find and replace. */
export function findAction({ labels }: Host): Action {
  return {
    name: 'findAndReplace',
    label: labels.findAndReplace,
    icon: Search,
    keys: 'Mod-f',
    run: (editor) => setPanels(editor, { find: {} }),
  }
}
