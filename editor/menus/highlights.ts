import { type Editor, Extension, type Range } from '@tiptap/core'
import { Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { Found } from '../../extensions/editing/structure.ts'

type Highlight = Range & { className: string; isBlock?: boolean }

const key = new PluginKey<DecorationSet>('readmeHighlights')

/** Shows ranges of the page while the focus is in a panel. They replace the earlier ones of the same `owner`. */
export function highlight(editor: Editor, owner: string, ranges: Highlight[]): void {
  if (!editor.isDestroyed) editor.view.dispatch(editor.state.tr.setMeta(key, { owner, ranges }))
}

/** Shows whole blocks, as `highlight` does. */
export function highlightBlocks(editor: Editor, owner: string, blocks: Found[], className: string): void {
  const ranges = blocks.map(({ node, pos }) => ({ from: pos, to: pos + node.nodeSize, className, isBlock: true }))
  highlight(editor, owner, ranges)
}

/** Draws what `highlight` was given, and moves it with edits. */
export const Highlights = Extension.create({
  name: 'readmeHighlights',
  addProseMirrorPlugins: () => [
    new Plugin({
      key,
      state: {
        init: () => DecorationSet.empty,
        apply(tr, set) {
          const change: { owner: string; ranges: Highlight[] } | undefined = tr.getMeta(key)
          if (!change) return set.map(tr.mapping, tr.doc)
          const { owner, ranges } = change
          const others = set.find(undefined, undefined, (spec) => spec.owner !== owner)
          const own = ranges.map(({ from, to, className, isBlock }) =>
            Decoration[isBlock ? 'node' : 'inline'](from, to, { class: className }, { owner }),
          )
          return DecorationSet.create(tr.doc, [...others, ...own])
        },
      },
      props: { decorations: (state) => key.getState(state) },
    }),
  ],
})
