import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionResult,
  currentCompletions,
  selectedCompletionIndex,
  setSelectedCompletion,
  snippet,
} from '@codemirror/autocomplete'
import type { EditorState, Extension } from '@codemirror/state'
import { EditorView, keymap, type ViewUpdate } from '@codemirror/view'
import type { SyntaxCompletion } from '../../../schema/syntax-menus.ts'
import { isStartOf } from '../../../ui/search.ts'
import type { Host } from '../../host.ts'
import { rawModesOf, rawRules } from './raw-rules.ts'
import { nodesAround } from './source-field.ts'

const STOP = '${}'

/** An option as CodeMirror's. `matchStart` is where the text that brought it up starts. */
function toCompletion(option: ReturnType<SyntaxCompletion['options']>[number], matchStart: number): Completion {
  const { label, description, text = label, closer = '', replacesMatch } = option
  return {
    label,
    detail: description,
    apply(view, completion, from, to) {
      // Any other braces are escaped, or CodeMirror would read them as fields.
      const parts = (text + closer).split(STOP).map((part) => part.replace(/[{}]/g, '\\$&'))
      const template = parts.length > 1 ? parts.join(STOP) : parts[0] + STOP
      const end = view.state.sliceDoc(to, to + closer.length) === closer ? to + closer.length : to
      snippet(template)(view, completion, replacesMatch ? matchStart : from, end)
    },
  }
}

function complete(host: Host, { state, pos }: { state: EditorState; pos: number }): CompletionResult | null {
  const { nodes } = state.facet(rawRules)
  if (nodesAround(state, pos).some(({ node, to }) => nodes[node.type]?.isLiteral && pos < to)) return null
  const lineStart = Math.max(state.doc.lineAt(pos).from, pos - 300)
  const before = state.sliceDoc(lineStart, pos)
  const found = rawModesOf(host)
    .flatMap(({ completions = [] }) => completions)
    .flatMap((each) => {
      const match = each.after.exec(before)
      if (!match) return []
      const from = pos - match.at(-1)!.length
      return each.options(match).map((option) => ({ from, option: toCompletion(option, lineStart + match.index) }))
    })
  if (!found.length) return null
  // Of the completions that match, those that start nearest to the caret are meant.
  const from = found.reduce((nearest, each) => Math.max(nearest, each.from), 0)
  return { from, options: found.filter((each) => each.from === from).map(({ option }) => option) }
}

/** Makes the first option the one that Enter and Tab take, once its name is being typed. A line may well end in `{`. */
function selectIfMeant(host: Host, { state, view }: ViewUpdate): void {
  const [first] = currentCompletions(state)
  if (!first || selectedCompletionIndex(state) !== null) return
  const pos = state.selection.main.head
  const typed = state.sliceDoc(complete(host, { state, pos })?.from ?? pos, pos)
  if (isStartOf(typed, first.label)) view.dispatch({ effects: setSelectedCompletion(0) })
}

/** Offers the features' completions. */
export function completion(host: Host): Extension {
  return [
    autocompletion({ override: [(context) => complete(host, context)], icons: false, selectOnOpen: false }),
    EditorView.updateListener.of((update) => selectIfMeant(host, update)),
    keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  ]
}
