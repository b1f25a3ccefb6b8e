import { Node } from '@tiptap/core'
import type { Code } from 'mdast'
import { command, key } from '../editing/edit.ts'
import { insertBlock } from '../editing/insert-block.ts'
import { backspaceKeys } from '../editing/key-names.ts'
import { addTab, moveTab, removeTab } from './edits.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    codeTabs: {
      /** Inserts a group of two empty tabs. */
      insertCodeTabs: () => ReturnType
      /** Adds a tab to the group, or to the lone block of code, at `pos` or at the selection. */
      addCodeTab: (pos?: number) => ReturnType
      /** Moves the tab at `pos` or at the selection to the right, or to the left when `by` is negative. */
      moveCodeTab: (by: number, pos?: number) => ReturnType
      /** Removes the tab at `pos` or at the selection. */
      removeCodeTab: (pos?: number) => ReturnType
    }
  }
}

/** Blocks of code shown as tabs. A group of one is saved, and reopens, as a plain block of code. */
export const CodeTabs = Node.create({
  name: 'codeTabs',
  group: 'block',
  content: 'codeBlock+',
  isolating: true,
  traits: { parts: true },

  parseHTML: () => [{ tag: 'div[data-type="codeTabs"]' }],
  renderHTML: () => ['div', { 'data-type': 'codeTabs' }, 0],

  addCommands() {
    const { codeBlock } = this.type.schema.nodes
    return {
      insertCodeTabs: () =>
        command((tr) => insertBlock(tr, this.type.create(null, [codeBlock.create(), codeBlock.create()]))),
      addCodeTab: (pos) => command((tr) => addTab(tr, pos)),
      moveCodeTab: (by, pos) => command((tr) => moveTab(tr, by, pos)),
      removeCodeTab: (pos) => command((tr) => removeTab(tr, pos)),
    }
  },

  addKeyboardShortcuts: () =>
    backspaceKeys(key((tr) => tr.selection.empty && !tr.selection.$from.parent.content.size && removeTab(tr))),

  mdast: {
    from: ['codeTabs'],
    spacing: 'touching',
    write: (node, writer) => ({ type: 'codeTabs', children: writer.blocks(node.children) as Code[] }),
    settle: (node) => (node.childCount === 1 ? node.child(0) : node),
  },
})
