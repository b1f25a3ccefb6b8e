import { type Editor, Extension } from '@tiptap/core'
import { setPanels } from './panels.ts'

/** Whether some of the selection can have a mark. */
export function canMark({ state: { doc, selection, schema } }: Editor, name: string): boolean {
  const type = schema.marks[name]
  return [selection.$from.parent, selection.$to.parent].some((parent) =>
    parent.inlineContent ? parent.type.allowsMarkType(type) : !selection.empty && hasText(),
  )

  function hasText(): boolean {
    let found = false
    doc.nodesBetween(selection.from, selection.to, (node) => {
      found ||= node.inlineContent && node.type.allowsMarkType(type)
      return !found
    })
    return found
  }
}

/** Opens the link popover, if there can be a link at the selection. */
export function openLinkEditor(editor: Editor): boolean {
  return canMark(editor, 'link') && setPanels(editor, { dialog: { kind: 'link' } })
}

/** Moves the focus to the bubble menu if it is shown, and otherwise to the toolbar. */
function focusToolbar({ view }: Editor): boolean {
  const root = view.dom.closest('.rme')
  const bar = root?.querySelector('.rme-bubble') ?? root?.querySelector('.rme-toolbar')
  const button = bar?.querySelector<HTMLElement>('[tabindex="0"]')
  button?.focus()
  return !!button
}

/** The keys that open menus. */
export const MenuKeys = Extension.create({
  name: 'readmeMenuKeys',
  addKeyboardShortcuts() {
    const { editor } = this
    return {
      // Handled even where there can be no link, because the browser would focus its address bar.
      'Mod-k': () => openLinkEditor(editor) || true,
      'Mod-f': () => setPanels(editor, { find: {} }),
      'Mod-.': () => setPanels(editor, { dialog: { kind: 'block' } }),
      'Alt-F10': () => focusToolbar(editor),
    }
  },
})
