import { Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import type { ViewContext, ViewHandle } from '../../schema/view.ts'
import type { Token } from './grammars.ts'

/** Code up to this length is coloured on each key, and longer code in a pause. */
const SHORT = 4000
/** Longer code than this stays plain: some grammars are worse than linear. */
const LONGEST = 50_000
const PAUSE = 300

interface Colouring {
  from: number
  to: number
  tokens: Token[]
}

const key = new PluginKey<DecorationSet>('readmeCodeColours')

/** Holds the colours of the code that has been in sight. It only maps them: each block asks for its own. */
export function highlights(): Plugin {
  return new Plugin({
    key,
    state: {
      init: () => DecorationSet.empty,
      apply(tr, before) {
        let set = before.map(tr.mapping, tr.doc)
        for (const { from, to, tokens } of (tr.getMeta(key) ?? []) as Colouring[]) {
          const spans = tokens.map((token) =>
            Decoration.inline(from + token.from, from + token.to, { class: token.scope }),
          )
          set = set.remove(set.find(from, to)).add(tr.doc, spans)
        }
        return set
      },
    },
    props: { decorations: (state) => key.getState(state) },
  })
}

const waiting = new WeakMap<ViewContext, Set<Highlighting>>()
let grammars: Promise<typeof import('./grammars.ts')> | undefined

/** Keeps one block's colours up to date, from when it comes near the window. */
export class Highlighting {
  #view: ViewHandle
  #language: () => string | null
  #isStarted = false
  #hasColours = false
  #timer = 0

  constructor(view: ViewHandle, language: () => string | null) {
    this.#view = view
    this.#language = language
  }

  start(): void {
    this.#isStarted = true
    this.#enqueue()
  }

  stop(): void {
    this.#isStarted = false
    clearTimeout(this.#timer)
    waiting.get(this.#view.context)?.delete(this)
  }

  /** Says that the text or the language has changed. */
  refresh(): void {
    if (!this.#isStarted) return
    clearTimeout(this.#timer)
    // New spans would end a composition.
    if (this.#view.node.content.size <= SHORT && !this.#view.context.editorView.composing) this.#enqueue()
    else
      this.#timer = window.setTimeout(
        () => (this.#view.context.editorView.composing ? this.refresh() : this.#enqueue()),
        PAUSE,
      )
  }

  /** Colours it again if its colours have gone. A step that replaces the whole page takes them from unchanged blocks too. */
  restore(): void {
    const { context, node, getPos } = this.#view
    context.afterDrawing(() => {
      const pos = getPos()
      if (!this.#hasColours || pos === undefined) return
      if (!key.getState(context.editorView.state)?.find(pos, pos + node.nodeSize).length) this.refresh()
    })
  }

  /** Adds the block to those that the next transaction colours. */
  #enqueue(): void {
    if (!this.#language() && !this.#hasColours) return
    const { context } = this.#view
    const batch = waiting.get(context)
    if (batch) return void batch.add(this)
    waiting.set(context, new Set([this]))
    ;(grammars ??= import('./grammars.ts'))
      .then(({ tokensOf }) => {
        const colourings = Array.from(waiting.get(context) ?? []).flatMap((block) => block.#colouring(tokensOf))
        waiting.delete(context)
        if (colourings.length && !context.editorView.isDestroyed)
          context.editorView.dispatch(context.editorView.state.tr.setMeta(key, colourings))
      })
      .catch((error) => {
        // These blocks stay plain. One that comes into sight later tries again.
        for (const block of waiting.get(context) ?? []) block.stop()
        waiting.delete(context)
        grammars = undefined
        context.report(error)
      })
  }

  #colouring(tokensOf: (code: string, language: string) => Token[]): Colouring[] {
    const pos = this.#view.getPos()
    if (pos === undefined) return []
    const { textContent } = this.#view.node
    const tokens = textContent.length > LONGEST ? [] : tokensOf(textContent, this.#language() ?? '')
    const hadColours = this.#hasColours
    this.#hasColours = tokens.length > 0
    return hadColours || tokens.length ? [{ from: pos + 1, to: pos + 1 + textContent.length, tokens }] : []
  }
}
