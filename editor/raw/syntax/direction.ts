import type { EditorState, Extension, Line, Range } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, ViewPlugin } from '@codemirror/view'
import { directionOfText } from '../../../schema/direction.ts'
import { nodesAround } from './source-field.ts'

const RIGHT_TO_LEFT = Decoration.line({ attributes: { dir: 'rtl' } })

/** Whether a line is prose in a right-to-left script. Markers have no letters, so its first letter decides. */
function isRightToLeft(state: EditorState, { text, from }: Line): boolean {
  if (directionOfText(text) !== 'rtl') return false
  const letter = from + text.search(/[\p{L}\u200F]/u)
  return nodesAround(state, letter, letter + 1).at(-1)?.node.type === 'text'
}

function markLines({ state, viewportLineBlocks }: EditorView): DecorationSet {
  const ranges: Range<Decoration>[] = []
  for (const { from } of viewportLineBlocks) {
    const line = state.doc.lineAt(from)
    if (isRightToLeft(state, line)) ranges.push(RIGHT_TO_LEFT.range(line.from))
  }
  return Decoration.set(ranges)
}

/** Lays out prose in the direction of its script. All else, such as code and tags, is left to right in any host. */
export const lineDirections: Extension = [
  EditorView.perLineTextDirection.of(true),
  ViewPlugin.define(
    (view) => ({
      decorations: markLines(view),
      update({ docChanged, viewportChanged }) {
        if (docChanged || viewportChanged) this.decorations = markLines(view)
      },
    }),
    { decorations: (plugin) => plugin.decorations },
  ),
]
