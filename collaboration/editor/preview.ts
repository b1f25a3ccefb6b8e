import type { Node } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import type { XmlElement } from 'yjs'
import type { FirstScreen } from '../../kit/sharing.ts'
import { readMore, withDefinitions } from '../../kit/source-loading.ts'
import { sourcePage } from '../../kit/source.ts'
import { openPage, type Page } from '../../schema/page.ts'
import type { Content } from '../content.ts'
import { attributesOf } from '../layout.ts'

/** How much more of the page is parsed and drawn at a time, in characters. */
const SLICE = 40_000
/** How many blocks of the source may have been edited in a row before the rest is no longer recognised. */
const LOOKAHEAD = 200

/** Shows a long page's first screen at once, and then the rest in slices. The page cannot be edited meanwhile. */
export class Preview {
  /** The parse of the source, once that is complete. */
  source?: Page
  #parsed?: Page
  /** How many of its blocks `#asParsed` has passed. */
  #matched = 0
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
    const source = readMore(this.#parsed ?? openPage('', sourcePage(this.#view.state).language), this.#text, SLICE)
    this.#parsed = source
    if (source.text.length === this.#text.length) {
      this.source = withDefinitions(source)
      return false
    }
    const added = tree.read().children.slice(tr.doc.childCount, source.origins.length)
    tr.insert(
      tr.doc.content.size,
      added.map((node) => this.#asParsed(node, source)),
    )
    this.#schedule()
    return true
  }

  /** The source's own node, if one near the last is equal. A save is fastest for those, and they are not drawn again. */
  #asParsed(node: Node, { origins }: Page): Node {
    const index = origins.slice(this.#matched, this.#matched + LOOKAHEAD).findIndex((origin) => origin.node.eq(node))
    if (index < 0) return node
    this.#matched += index + 1
    return origins[this.#matched - 1].node
  }

  #schedule(): void {
    setTimeout(() => {
      this.#isDue = true
      if (!this.#view.isDestroyed) this.#pull()
    })
  }
}
