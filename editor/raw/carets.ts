import { type Extension, RangeSet, StateEffect, StateField } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, ViewPlugin, WidgetType } from '@codemirror/view'
import type { Caret } from '../../kit/sharing.ts'
import { offsetAt, posAt } from '../../kit/source-positions.ts'
import type { PageStore } from '../store/page-store.ts'
import { sourceField } from './syntax/source-field.ts'

/** Carets are exchanged at most this often, in milliseconds, since each costs a search of the source. */
const PACE = 100

class CaretWidget extends WidgetType {
  readonly caret: Caret

  constructor(caret: Caret) {
    super()
    this.caret = caret
  }

  override eq({ caret }: CaretWidget): boolean {
    return caret.look === this.caret.look
  }

  toDOM(): HTMLElement {
    return this.caret.draw()
  }
}

const setCarets = StateEffect.define<DecorationSet>()

const caretField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (carets, tr) => tr.effects.find((effect) => effect.is(setCarets))?.value ?? carets.map(tr.changes),
  provide: (field) => EditorView.decorations.from(field),
})

/** On a shared page, shows the other writers' carets and selections in the source, and tells them this one's. */
export function sharedCarets(store: PageStore): Extension {
  const { editor } = store
  const { collaboration } = store.host.props
  if (!editor || !collaboration) return []

  const exchange = (view: EditorView): void => {
    if (editor.isDestroyed || !store.page || view.composing) return
    const { state } = editor
    const { source } = view.state.field(sourceField)
    const inSource = (pos: number): number => source.posAt(offsetAt(state, pos))
    const carets = collaboration.caretsOf(state).flatMap((caret) => {
      const head = inSource(caret.pos)
      const anchor = caret.anchor === caret.pos ? head : inSource(caret.anchor)
      const widget = Decoration.widget({ widget: new CaretWidget(caret), side: 1 }).range(head)
      const selection = Decoration.mark({ attributes: caret.selectionAttributes })
      return anchor === head ? widget : [widget, selection.range(Math.min(anchor, head), Math.max(anchor, head))]
    })
    const drawn = Decoration.set(carets, true)
    if (!RangeSet.eq([drawn], [view.state.field(caretField)])) view.dispatch({ effects: setCarets.of(drawn) })
    const { main } = view.state.selection
    const [anchor, head] = [main.anchor, main.head].map((pos) => posAt(state, source.offsetAt(pos)))
    collaboration.tellCaret(state, view.hasFocus ? { anchor, head } : null)
  }

  const plugin = ViewPlugin.define((view) => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const schedule = (): void => {
      timer ??= setTimeout(() => {
        timer = undefined
        store.host.guard(() => exchange(view))
      }, PACE)
    }
    editor.on('transaction', schedule)
    schedule()
    return {
      update: ({ selectionSet, focusChanged }) => void ((selectionSet || focusChanged) && schedule()),
      destroy() {
        clearTimeout(timer)
        editor.off('transaction', schedule)
        collaboration.tellCaret(editor.state, null)
      },
    }
  })
  return [caretField, plugin]
}
