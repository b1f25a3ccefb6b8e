import { type Editor, Extension } from '@tiptap/core'
import { type EditorState, Plugin, PluginKey } from '@tiptap/pm/state'
import { Decoration, type DecorationAttrs, DecorationSet } from '@tiptap/pm/view'
import { useEffect } from 'react'
import { posAt } from '../../kit/source-positions.ts'
import { currentPage } from '../../kit/source.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Page } from '../../schema/page.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import type { PageStore } from '../store/page-store.ts'
import { viewOf } from '../views/view.ts'
import { errorsFirst, NOT_CHECKED, type PublishCheck } from './publish-check.ts'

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

/** How many blocks, one inside another, hold all of a diagnostic's range. */
function depthOf({ origins, bases }: Page, { from, to }: Diagnostic): number {
  const holds = (origin: Origin, base: number) => base + origin.from <= from && to <= base + origin.to
  const index = origins.findIndex((origin, at) => holds(origin, bases[at]))
  let depth = 0
  let around: Origin | undefined = origins[index]
  for (; around; depth++) around = around.children.find((child) => holds(child, bases[index]))
  return depth
}

/** The position of the block to mark. Markup has no position in the document, so we take an ancestor of the nearest text. */
function blockOf(state: EditorState, diagnostic: Diagnostic): number {
  const $near = state.doc.resolve(posAt(state, diagnostic.from))
  const depth = Math.max(1, depthOf(currentPage(state), diagnostic))
  return depth > $near.depth && !$near.parent.inlineContent ? $near.pos : $near.before(Math.min(depth, $near.depth))
}

/** Marks the blocks that diagnostics of the editor's present text point to. */
function markProblems({ state, view }: Editor, diagnostics: Diagnostic[]): void {
  if (!diagnostics.length && marksKey.getState(state) === DecorationSet.empty) return
  const blocks = new Map<number, Diagnostic[]>()
  for (const diagnostic of errorsFirst(diagnostics).slice(0, MAX_MARKS)) {
    const pos = blockOf(state, diagnostic)
    blocks.set(pos, [...(blocks.get(pos) ?? []), diagnostic])
  }
  // A block in a container that folds, or that has several panes, may be out of sight, so the container is marked too.
  const holders = new Map<number, Diagnostic[]>()
  // A block with a problem of its own gets a dot if there is another inside it, since two bars would stand side by side.
  const dotted = new Set<number>()
  for (const [pos, found] of blocks) {
    const $pos = state.doc.resolve(pos)
    for (let depth = 1; depth <= $pos.depth; depth++) {
      const holder = $pos.before(depth)
      if (blocks.has(holder)) dotted.add(holder)
      if (viewOf(view.nodeDOM(holder))?.parts.hides) holders.set(holder, [...(holders.get(holder) ?? []), ...found])
    }
  }
  const decorate = (pos: number, attrs: DecorationAttrs): Decoration =>
    Decoration.node(pos, pos + (state.doc.nodeAt(pos)?.nodeSize ?? 0), attrs)
  const marks = [
    ...Array.from(blocks, ([pos, found]) =>
      decorate(pos, {
        class: `${dotted.has(pos) ? 'rme-problem-dot' : 'rme-problem'} rme-problem-${found[0].severity}`,
        title: [...new Set(found.map(({ message }) => message))].join('\n'),
      }),
    ),
    ...Array.from(holders, ([pos, found]) => decorate(pos, { 'data-holds-problem': errorsFirst(found)[0].severity })),
  ]
  view.dispatch(state.tr.setMeta(marksKey, DecorationSet.create(state.doc, marks)))
}

/** Keeps the marks in step with the check, for as long as they are shown. */
export function useProblemMarks(options: {
  editor: Editor
  store: PageStore
  check: PublishCheck
  isShown: boolean
}): void {
  const { editor, store, check, isShown } = options
  useEffect(() => {
    if (!isShown) return markProblems(editor, [])
    const mark = () => {
      const { text, diagnostics } = check.findings
      const placed = diagnostics.filter(({ code }) => code !== NOT_CHECKED)
      // Redrawing a block would end a composition in it. Confirming the word brings another check.
      if (text === store.text && !editor.view.composing) markProblems(editor, placed)
    }
    store.host.guard(mark)
    return check.subscribe(mark)
  }, [editor, store, check, isShown])
}
