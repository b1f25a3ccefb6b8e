import { type Editor, Extension } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, DecorationSet } from '@tiptap/pm/view'
import { useEffect } from 'react'
import { posAt } from '../../kit/source-positions.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Draft } from '../draft/draft.ts'
import { errorsFirst, type PublishCheck } from './publish-check.ts'

/** Each mark is moved on every key, so only the first problems get one. The list has them all. */
const MAX_MARKS = 200

const marksKey = new PluginKey<DecorationSet>('problemMarks')

/** Holds the marks on blocks that have a problem. */
export const ProblemMarks = Extension.create({
  name: 'problemMarks',
  addProseMirrorPlugins: () => [
    new Plugin({
      key: marksKey,
      state: {
        init: () => DecorationSet.empty,
        apply: (tr, marks) => tr.getMeta(marksKey) ?? marks.map(tr.mapping, tr.doc),
      },
      props: { decorations: (state) => marksKey.getState(state) },
    }),
  ],
})

/** The position of the innermost block that holds a range. */
function blockAround(doc: Node, from: number, to: number): number {
  const $from = doc.resolve(from)
  if ($from.parent.isTextblock) return $from.before()
  if ($from.nodeAfter && to <= from + $from.nodeAfter.nodeSize) return from
  if ($from.depth) return $from.before()
  return $from.nodeAfter ? from : from - ($from.nodeBefore?.nodeSize ?? 0)
}

/** Marks the blocks that diagnostics of the editor's present text point to. */
function markProblems({ state, view }: Editor, diagnostics: Diagnostic[]): void {
  if (!diagnostics.length && marksKey.getState(state) === DecorationSet.empty) return
  const blocks = new Map<number, Diagnostic[]>()
  for (const diagnostic of errorsFirst(diagnostics).slice(0, MAX_MARKS)) {
    const pos = blockAround(state.doc, posAt(state, diagnostic.from), posAt(state, diagnostic.to))
    blocks.set(pos, [...(blocks.get(pos) ?? []), diagnostic])
  }
  const marks = Array.from(blocks, ([pos, found]) =>
    Decoration.node(pos, pos + (state.doc.nodeAt(pos)?.nodeSize ?? 0), {
      class: `rme-problem rme-problem-${found[0].severity}`,
      title: [...new Set(found.map(({ message }) => message))].join('\n'),
    }),
  )
  view.dispatch(state.tr.setMeta(marksKey, DecorationSet.create(state.doc, marks)))
}

/** Keeps the marks in step with the check, for as long as they are shown. */
export function useProblemMarks(options: {
  editor: Editor
  draft: Draft
  check: PublishCheck
  isShown: boolean
}): void {
  const { editor, draft, check, isShown } = options
  useEffect(() => {
    if (!isShown) return markProblems(editor, [])
    const mark = () => {
      const { text, diagnostics } = check.findings
      // Redrawing a block would end a composition in it. Confirming the word brings another check.
      if (text === draft.text && !editor.view.composing) markProblems(editor, diagnostics)
    }
    draft.host.guard(mark)
    return check.subscribe(mark)
  }, [editor, draft, check, isShown])
}
