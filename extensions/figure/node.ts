import { Node } from '@tiptap/core'
import type { ClipboardRules } from '../../schema/editing-rules.ts'
import { command, key } from '../editing/edit.ts'
import { backspaceKeys } from '../editing/key-names.ts'
import { figureGuard, leaveCaption, removeEmptyCaption, toggleCaption } from './edits.ts'
import { figureMapping, figurePartMapping } from './write.ts'

declare module '@tiptap/core' {
  interface Commands<ReturnType> {
    figure: {
      /** Gives a caption to the image at `pos` or at the selection, or makes its caption a paragraph. */
      toggleCaption: (pos?: number) => ReturnType
    }
  }
}

/** An image with a caption. With an empty caption it is saved, and reopens, as a plain image. */
export const Figure = Node.create({
  name: 'figure',
  group: 'block',
  content: 'figureImage caption',
  isolating: true,
  traits: { parts: true },

  parseHTML: () => [{ tag: 'figure[data-type="figure"]' }],
  renderHTML: () => ['figure', { 'data-type': 'figure' }, 0],

  addCommands: () => ({ toggleCaption: (pos) => command((tr) => toggleCaption(tr, pos)) }),

  addKeyboardShortcuts: () => ({ Enter: key(leaveCaption), ...backspaceKeys(key(removeEmptyCaption)) }),

  addProseMirrorPlugins: () => [figureGuard()],

  mdast: figureMapping,
})

/** An image or a caption that is copied without the other is pasted as ordinary blocks. */
const partClipboard: ClipboardRules = {
  asBlocks: (parts) =>
    parts.flatMap((part) =>
      part.inlineContent ? part.type.schema.nodes.paragraph.create(null, part.content) : part.children,
    ),
}

/**
 * A block wrapper for a figure's image, because ProseMirror does not allow an inline node as the sibling of a block.
 */
export const FigureImage = Node.create({
  name: 'figureImage',
  content: 'image',
  marks: '',
  selectable: false,
  traits: { slot: true },

  parseHTML: () => [{ tag: 'div[data-type="figureImage"]' }],
  renderHTML: () => ['div', { 'data-type': 'figureImage' }, 0],

  clipboard: partClipboard,
  mdast: figurePartMapping('paragraph'),
})

/** A figure's caption. */
export const Caption = Node.create({
  name: 'caption',
  content: 'block+',
  isolating: true,
  traits: { field: true },

  parseHTML: () => [{ tag: 'figcaption[data-type="caption"]' }],
  renderHTML: () => ['figcaption', { 'data-type': 'caption' }, 0],

  clipboard: partClipboard,
  mdast: figurePartMapping('blockquote'),
})
