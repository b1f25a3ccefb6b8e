import { type Editor, Extension, type Range } from '@tiptap/core'
import { type EditorState, Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { Found } from '../../extensions/editing/structure.ts'

export type Highlight = Range & { className: string; isBlock?: boolean }

const key = new PluginKey<DecorationSet>('readmeHighlights')

/** Replaces the decorations of one owner. Each must have that `owner` in its `spec`. */
export function decorate(editor: Editor, owner: string, decorations: Decoration[]): void {
  if (!editor.isDestroyed) editor.view.dispatch(editor.state.tr.setMeta(key, { owner, decorations }))
}

/** The decorations of an owner, where edits have moved them: all, or those that touch a range. */
export function decorationsIn(state: EditorState, owner: string, from?: number, to?: number): Decoration[] {
  return key.getState(state)?.find(from, to, (spec) => spec.owner === owner) ?? []
}

/** Shows ranges of the page while the focus is in a panel. They replace the earlier ones of the same `owner`. */
export function highlight(editor: Editor, owner: string, ranges: Highlight[]): void {
  const decorations = ranges.map(({ from, to, className, isBlock }) =>
    Decoration[isBlock ? 'node' : 'inline'](from, to, { class: className }, { owner }),
  )
  decorate(editor, owner, decorations)
}

/** Shows whole blocks, as `highlight` does. */
export function highlightBlocks(editor: Editor, owner: string, blocks: Found[], className: string): void {
  const ranges = blocks.map(({ node, pos }) => ({ from: pos, to: pos + node.nodeSize, className, isBlock: true }))
  highlight(editor, owner, ranges)
}

/** Draws what `decorate` was given, and moves it with edits. */
export const Highlights = Extension.create({
  name: 'readmeHighlights',
  addProseMirrorPlugins: () => [
    new Plugin({
      key,
      state: {
        init: () => DecorationSet.empty,
        apply(tr, set) {
          const change: { owner: string; decorations: Decoration[] } | undefined = tr.getMeta(key)
          if (!change) return set.map(tr.mapping, tr.doc)
          const others = set.find(undefined, undefined, (spec) => spec.owner !== change.owner)
          return DecorationSet.create(tr.doc, [...others, ...change.decorations])
        },
      },
      props: { decorations: (state) => key.getState(state) },
    }),
  ],
})
