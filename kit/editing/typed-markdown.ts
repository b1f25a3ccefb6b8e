import { type Editor, Extension } from '@tiptap/core'
import { closeHistory } from '@tiptap/pm/history'
import { type EditorState, Plugin, PluginKey, type Transaction } from '@tiptap/pm/state'
import { Transform } from '@tiptap/pm/transform'
import type { EditorView } from '@tiptap/pm/view'
import { reportError } from '../source.ts'
import { readTypedBlock } from './typed-block.ts'
import { CLOSER, readTypedInline } from './typed-inline.ts'
import { readTypedPair, typedMarkers } from './typed-pairs.ts'

/** The rule that has just applied, in the shape that `undoInputRule` takes back. */
interface Applied {
  transform: Transform
  from: number
  to: number
  text: ''
}

const key = new PluginKey<Applied | null>('typedMarkdown')

/** Marks a transaction as an input rule's, so that undo or an immediate Backspace reverts just that. */
function asRule(tr: Transaction, caret: number): Transaction {
  const applied: Applied = { transform: tr, from: caret, to: caret, text: '' }
  return closeHistory(tr).setMeta(key, applied)
}

function applyRule(view: EditorView, rule: (state: EditorState, tr: Transaction) => boolean): boolean {
  const { tr, selection } = view.state
  try {
    if (view.composing || !rule(view.state, tr)) return false
  } catch (error) {
    // If a syntax throws, the key must still do its usual work.
    reportError(view.state, error)
    return false
  }
  view.dispatch(asRule(tr, selection.from).scrollIntoView())
  return true
}

function typedMarkdown(editor: Editor): Plugin {
  return new Plugin<Applied | null>({
    key,
    isInputRules: true,
    state: {
      init: () => null,
      apply(tr, applied) {
        if (applied && tr.getMeta('appendedTransaction')?.getMeta(key)) {
          const transform = new Transform(applied.transform.before)
          for (const step of [...applied.transform.steps, ...tr.steps]) transform.step(step)
          return { ...applied, transform }
        }
        return tr.getMeta(key) ?? (tr.docChanged || tr.selectionSet ? null : applied)
      },
    },
    appendTransaction([cause], before, state) {
      try {
        const tr = editor.isEditable && readTypedPair(cause, before, state)
        // Once the caret has gone elsewhere, Backspace is meant for the text there.
        return tr ? (cause.docChanged ? asRule(tr, state.selection.from) : closeHistory(tr)) : null
      } catch (error) {
        reportError(state, error)
        return null
      }
    },
    props: {
      handleTextInput(view, _from, _to, text, insert) {
        if (view.composing) return false
        const applied = key.getState(view.state)
        if (
          applied?.transform.before.textBetween(applied.from - 1, applied.from) === '_' &&
          /^[\p{L}\p{N}]/u.test(text)
        ) {
          // `_private_name` looked like emphasis until this letter.
          return editor
            .chain()
            .undoInputRule()
            .command(({ tr }) => !!tr.insertText(text))
            .run()
        }
        if (!CLOSER.test(text) || !view.state.selection.$from.sameParent(view.state.selection.$to)) return false
        // The character goes in first, so that undo and Backspace give back all that was typed.
        view.dispatch(insert())
        applyRule(view, readTypedInline)
        return true
      },
      handleKeyDown: (view, event) =>
        event.key === 'Enter' && !event.shiftKey && !event.isComposing && applyRule(view, readTypedBlock),
      handleDOMEvents: {
        // On many keyboards a backtick or a tilde is composed.
        compositionend(view, event) {
          if (CLOSER.test(event.data)) setTimeout(() => view.isDestroyed || applyRule(view, readTypedInline))
        },
      },
    },
  })
}

/** Makes typed Markdown rich as soon as the parser reads it as whole, so an enabled syntax needs no rule of its own. */
export const TypedMarkdown = Extension.create({
  name: 'typedMarkdown',
  priority: 105,

  addProseMirrorPlugins() {
    const rules = this.editor.options.enableInputRules
    const isEnabled = Array.isArray(rules) ? rules.some((rule) => rule === this.name) : rules
    return isEnabled ? [typedMarkers(), typedMarkdown(this.editor)] : []
  },
})
