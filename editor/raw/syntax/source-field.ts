import { type EditorState, StateEffect, StateField } from '@codemirror/state'
import type { ViewUpdate } from '@codemirror/view'
import type { RootContent } from 'mdast'
import { childrenOf } from '../../../parser/nodes.ts'
import { indexAtOrBefore } from '../../../parser/position.ts'
import type { Page } from '../../../schema/page.ts'
import { SourceText } from '../source-text.ts'

/** The text that CodeMirror shows, and our parse of it as far as that is loaded, unless it is past the limits. */
export interface ParsedSource {
  source: SourceText
  page: Page | null
}

/** Comes with each change of the text. */
export const setSource = StateEffect.define<ParsedSource>()

/** Gives CodeMirror's extensions the page, in place of a grammar of their own. */
export const sourceField = StateField.define<ParsedSource>({
  create: (state) => ({ source: new SourceText(state.doc.toString()), page: null }),
  update: (parsed, tr) => tr.effects.find((effect) => effect.is(setSource))?.value ?? parsed,
})

/** Whether an update has brought another parse. */
export const isReparsed = ({ startState, state }: ViewUpdate): boolean =>
  startState.field(sourceField).page !== state.field(sourceField).page

/** The index of the section that holds an offset. */
export function sectionAt(page: Page, offset: number): number {
  return indexAtOrBefore(page.starts, offset)
}

/** An mdast node, and where it is in CodeMirror. */
export interface PlacedNode {
  node: RootContent
  from: number
  to: number
}

/** The nodes that touch a range, outer before inner. */
export function* nodesBetween(state: EditorState, from: number, to: number): Generator<PlacedNode> {
  const { source, page } = state.field(sourceField)
  if (!page) return
  const [first, last] = [source.offsetAt(from), source.offsetAt(to)]
  function* search(nodes: readonly RootContent[], base: number): Generator<PlacedNode> {
    for (const node of nodes) {
      const [start, end] = [node.position?.start.offset, node.position?.end.offset]
      if (start === undefined || end === undefined || base + end < first || base + start > last) continue
      yield { node, from: source.posAt(base + start), to: source.posAt(base + end) }
      yield* search(childrenOf(node), base)
    }
  }
  for (let index = sectionAt(page, first); page.starts[index] <= last; index++) {
    yield* search(page.sections[index].nodes, page.starts[index])
  }
}

/** The nodes that hold a range, outer before inner. */
export function nodesAround(state: EditorState, from: number, to = from): PlacedNode[] {
  return Array.from(nodesBetween(state, from, to)).filter((placed) => placed.from <= from && placed.to >= to)
}
