import { SquareCode } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'

/** The button that inserts a code block, and code blocks in "Turn into". */
export const codeBlockToolbar: FeatureMenus = ({ labels }) => {
  const look = { label: labels.insertCodeBlock, icon: SquareCode }
  return {
    blockTypes: [{ ...look, node: 'codeBlock', keys: 'Mod-Alt-c' }],
    buttons: [
      { ...look, name: 'insertCodeBlock', group: 'blocks', edit: (chain) => chain.insertBlock({ type: 'codeBlock' }) },
    ],
  }
}
