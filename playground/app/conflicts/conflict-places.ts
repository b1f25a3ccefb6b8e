import { Extension } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, DecorationSet, type EditorView } from '@tiptap/pm/view'
import { parseMarkdown } from 'readme-editor/markdown'
import { blocksOf } from '../blocks.ts'
import type { OpenPage } from '../files/open-page.ts'

/** Finding the places parses the page, so while the writer types they are only mapped. */
const PAUSE_MS = 200

const key = new PluginKey<DecorationSet>('conflictPlaces')

/** Keeps an element in the rich text for each conflict of a page, below the block that the conflict ends in. */
export class ConflictPlaces {
  readonly extension: Extension
  private readonly page: OpenPage
  private readonly elements = new Map<string, HTMLElement>()

  constructor(page: OpenPage) {
    this.page = page
    const plugin = new Plugin({
      key,
      state: {
        init: () => DecorationSet.empty,
        apply: (tr, places) => tr.getMeta(key) ?? places.map(tr.mapping, tr.doc),
      },
      props: { decorations: (state) => key.getState(state) },
      view: (view) => this.follow(view),
    })
    this.extension = Extension.create({ name: 'conflictPlaces', addProseMirrorPlugins: () => [plugin] })
  }

  /** The element in which to draw a conflict. */
  elementOf(id: string): HTMLElement {
    if (!this.elements.has(id)) this.elements.set(id, document.createElement('div'))
    return this.elements.get(id)!
  }

  private follow(view: EditorView) {
    let timer: ReturnType<typeof setTimeout> | undefined
    const schedule = () => {
      clearTimeout(timer)
      const placed = key.getState(view.state)?.find().length ?? 0
      const wanted = this.page.getState().conflicts.length
      if (placed + wanted > 0) timer = setTimeout(() => this.place(view), placed === wanted ? PAUSE_MS : 0)
    }
    const unsubscribe = this.page.subscribe(schedule)
    schedule()
    return {
      update: ({ state }: EditorView, before: { doc: Node }) => state.doc !== before.doc && schedule(),
      destroy() {
        clearTimeout(timer)
        unsubscribe()
      },
    }
  }

  private place(view: EditorView): void {
    const { text, conflicts } = this.page.getState()
    const { doc, tr } = view.state
    const starts = conflicts.length > 0 ? this.blockStarts(text) : []
    const blocks = blocksOf(doc)
    const widgets = conflicts.map(({ id, from, to }, side) => {
      const index = starts.findLastIndex((start) => start < to || start <= from)
      const pos = index < 0 ? 0 : (blocks[index]?.to ?? doc.content.size)
      return Decoration.widget(pos, this.elementOf(id), { key: id, side, stopEvent: () => true, ignoreSelection: true })
    })
    view.dispatch(tr.setMeta(key, DecorationSet.create(doc, widgets)))
  }

  private blockStarts(text: string): number[] {
    try {
      return parseMarkdown(text, this.page.options).children.map(({ position }) => position?.start.offset ?? 0)
    } catch {
      // The page is past the parser's size limit, and so is shown in raw mode alone.
      return []
    }
  }
}
