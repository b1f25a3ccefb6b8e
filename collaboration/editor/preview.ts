import type { Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import type { XmlElement } from 'yjs'
import type { FirstScreen } from '../../kit/sharing.ts'
import { readMore } from '../../kit/source-loading.ts'
import { replaceDocument } from '../../kit/source-replace.ts'
import { sourcePage } from '../../kit/source.ts'
import { openPage, type Page } from '../../schema/page.ts'
import type { Content } from '../content.ts'
import { attributesOf } from '../layout.ts'

/** How much more of the page is parsed and drawn at a time, in characters. */
const SLICE = 40_000

/** Shows a long page's first screen at once, and then the rest in slices. The page cannot be edited meanwhile. */
export class Preview {
  /** The parse of the source, as far as it has come. */
  source?: Page
  #view: EditorView
  #firstScreen: FirstScreen
  #pull: () => void
  #text?: string
  #isDue = false

  /** @param pull Has `advance` called again. */
  constructor(view: EditorView, firstScreen: FirstScreen, pull: () => void) {
    this.#view = view
    this.#firstScreen = firstScreen
    this.#pull = pull
  }

  /** Adds what is to be shown next to a transaction. Returns `false` once the editor should take the whole page. */
  advance(tr: Transaction, { seeding, content: { tree } }: { seeding: XmlElement; content: Content }): boolean {
    if (this.#text === undefined) {
      this.#text = attributesOf(seeding).source.toString()
      const size = this.#firstScreen(this.#text)
      if (size === undefined) return false
      // An unknown node further down is found by the next slice, which halts the editor.
      const start = tree.readStart(size)
      if (!tr.doc.type.validContent(tr.doc.type.create(null, start).content)) return false
      tr.replaceWith(0, tr.doc.content.size, start)
      // The first screen is not on the display until the frame after the one that draws it.
      requestAnimationFrame(() => requestAnimationFrame(() => this.#schedule()))
      return true
    }
    if (!this.#isDue) return true
    this.#isDue = false
    const source = readMore(this.source ?? openPage('', sourcePage(this.#view.state).language), this.#text, SLICE)
    this.source = source
    if (source.text.length === this.#text.length) return false
    const doc = tree.read()
    const count = Math.max(tr.doc.childCount, Math.min(doc.childCount, source.origins.length))
    replaceDocument(tr, doc.type.create(null, doc.children.slice(0, count)))
    this.#schedule()
    return true
  }

  #schedule(): void {
    setTimeout(() => {
      this.#isDue = true
      if (!this.#view.isDestroyed) this.#pull()
    })
  }
}
