import type { Command } from '@tiptap/core'
import { Keyboard, Subscript, Superscript, Underline } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** Several elements can cover the same text, so only the one of this name is added or removed. */
function toggleElement(name: string): Command {
  return ({ editor, tr }) => {
    const { empty, from, to, $from } = tr.selection
    if (!editor.isActive('htmlElement', { name })) {
      const added = editor.schema.mark('htmlElement', { name })
      return !!(empty ? tr.addStoredMark(added) : tr.addMark(from, to, added))
    }
    const marks = new Set(tr.storedMarks ?? $from.marks())
    tr.doc.nodesBetween(from, to, (node) => node.marks.forEach((mark) => marks.add(mark)))
    for (const mark of marks) {
      if (mark.type.name !== 'htmlElement' || mark.attrs.name !== name) continue
      if (empty) tr.removeStoredMark(mark)
      else tr.removeMark(from, to, mark)
    }
    return true
  }
}

/** The formats that only HTML has, in the More menu. */
export const inlineTagMenu: FeatureMenus = ({ labels }) => ({
  buttons: [
    { name: 'u', label: labels.underline, icon: Underline },
    { name: 'kbd', label: labels.keyboardKey, icon: Keyboard },
    { name: 'sup', label: labels.superscript, icon: Superscript },
    { name: 'sub', label: labels.subscript, icon: Subscript },
  ].map((button) => ({
    ...button,
    group: 'marks',
    overflow: 'always',
    mark: 'htmlElement',
    isOn: (editor) => editor.isActive('htmlElement', { name: button.name }),
    edit: (chain) => chain.command(toggleElement(button.name)),
  })),
})
