import { type EditorState, Plugin, PluginKey, type Selection, type Transaction } from '@tiptap/pm/state'
import { ReplaceStep } from '@tiptap/pm/transform'
import type { RootContent } from 'mdast'
import { isRichEdit } from '../../extensions/editing/changes.ts'
import { attempt } from '../../extensions/editing/edit.ts'
import { setCaret } from '../../extensions/editing/structure.ts'
import { childrenOf } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isLiteral } from '../../schema/traits.ts'
import { openInserted } from '../source-commands.ts'
import { SENTENCE_START } from './reading.ts'
import { readTypedInline, textAfter, textBefore } from './typed-inline.ts'

/** The characters that can begin or end a construct. */
const MARKER = /^[*_~`[\]){}<>$=%^]$/

/**
 * The positions of the markers that were typed in the caret's textblock and are still text. Only these are read later,
 * so that what the page has as `\*text\*` stays text.
 */
const key = new PluginKey<readonly number[]>('typedMarkers')

/** The position of the marker that a transaction typed, if it did. */
function typedMarker(tr: Transaction): number | undefined {
  const [step] = tr.steps
  if (!(step instanceof ReplaceStep) || step.slice.size !== 1 || tr.getMeta('uiEvent') || !isRichEdit(tr)) return
  return MARKER.test(step.slice.content.firstChild!.text ?? '') ? step.from : undefined
}

/** Keeps track of typed markers for `readTypedPair`. */
export function typedMarkers(): Plugin {
  return new Plugin<readonly number[]>({
    key,
    state: {
      init: () => [],
      apply(tr, markers) {
        const { $head } = tr.selection
        const kept = markers.flatMap((pos) => {
          const moved = tr.mapping.mapResult(pos)
          return moved.deletedAfter ? [] : moved.pos
        })
        const typed = typedMarker(tr)
        if (typed !== undefined && !isLiteral($head.parent)) kept.push(typed)
        return kept.filter((pos) => pos >= $head.start() && pos < $head.end())
      },
    },
  })
}

interface Construct {
  from: number
  to: number
  source: string
}

/** The constructs that the parser finds in the line round a position. */
function constructsAround(state: EditorState, pos: number): Construct[] {
  const $pos = state.doc.resolve(pos)
  const before = SENTENCE_START + textBefore($pos)
  const text = before + textAfter($pos)
  const [paragraph] = openInserted(state, text).sections.flatMap(({ nodes }) => nodes)
  // In `*bold**` a marker is still to come.
  const isWhole = (node: RootContent): boolean => node.type !== 'text' && text[endOf(node)] !== text[endOf(node) - 1]
  return childrenOf(paragraph)
    .filter(isWhole)
    .map((node) => ({
      from: pos - before.length + startOf(node),
      to: pos - before.length + endOf(node),
      source: text.slice(startOf(node), endOf(node)),
    }))
}

/** Makes a construct rich as if its last character had just been typed, and keeps the caret with its text. */
function readConstruct(state: EditorState, tr: Transaction, { to }: Construct, caret: Selection): boolean {
  if (!attempt(tr, (trial) => setCaret(trial, to) && readTypedInline(state, trial))) return false
  if (caret.from !== to) tr.setSelection(caret.map(tr.doc, tr.mapping))
  return true
}

/** The construct that a marker, typed just now, opens. One that ends in a space is more likely a stray marker's. */
function justOpened(state: EditorState, marker: number): Construct | undefined {
  const { $head } = state.selection
  if (!/^\S/.test(textAfter($head))) return
  return constructsAround(state, marker).find(
    ({ from, to, source }) =>
      from <= marker &&
      marker + 1 < to &&
      Array.from(source.slice(0, marker - from)).every((character) => MARKER.test(character)) &&
      !/\s\W+$/.test(source),
  )
}

/** The construct with a typed marker that the caret has just moved out of. */
function justLeft(state: EditorState, before: EditorState): Construct | undefined {
  const markers = key.getState(before)!
  const [was, now] = [before.selection.head, state.selection.head]
  if (!markers.length || was === now || !before.selection.$head.parent.inlineContent) return
  return constructsAround(state, was).find(
    ({ from, to }) =>
      from < was && was < to && (now <= from || now >= to) && (markers.includes(from) || markers.includes(to - 1)),
  )
}

/**
 * Reads a pair of markers that was not typed from left to right: when the opening one is typed last, or when the caret
 * leaves a pair that was filled in afterwards. `cause` is the transaction that led from `before` to `state`.
 */
export function readTypedPair(cause: Transaction, before: EditorState, state: EditorState): Transaction | undefined {
  if (!state.selection.empty || cause.getMeta('composition') || cause.getMeta('appendedTransaction')) return
  const marker = typedMarker(cause)
  let construct: Construct | undefined
  if (marker !== undefined && key.getState(state)!.includes(marker)) construct = justOpened(state, marker)
  else if (before.doc === state.doc) construct = justLeft(state, before)
  if (!construct) return
  const { tr } = state
  return readConstruct(state, tr, construct, state.selection) ? tr : undefined
}
