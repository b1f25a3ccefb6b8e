import type { Editor } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { NodeSelection, Selection, TextSelection } from '@tiptap/pm/state'
import { getHeadings, type Options, parseMarkdown } from 'readme-editor/markdown'
import { blocksOf } from './blocks.ts'
import type { Target } from './context.ts'

/** The ranges in a block that show some words: as text, or as the address of a link. */
function rangesOf(doc: Node, from: number, to: number, words: string): [number, number][] {
  const ranges: [number, number][] = []
  doc.nodesBetween(from, to, ({ text = '', marks, nodeSize }, pos) => {
    if (marks.some(({ attrs }) => attrs.href === words)) ranges.push([pos, pos + nodeSize])
    for (let at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + words.length)) {
      ranges.push([pos + at, pos + at + words.length])
    }
  })
  return ranges
}

function headingSelection(doc: Node, index: number): Selection | undefined {
  const positions: number[] = []
  doc.descendants((node, pos) => {
    if (node.type.name === 'heading') positions.push(pos)
    return !node.isTextblock
  })
  return index in positions ? Selection.near(doc.resolve(positions[index] + 1)) : undefined
}

/** Gives a function that finds a target in the editor's document, which lacks it while a long page is still loading. */
function finderOf(target: Target, text: string, options: Options): (doc: Node) => Selection | undefined {
  if ('heading' in target) {
    const slug = target.heading.toLowerCase()
    const index = getHeadings(text, options).findIndex((each) => [each.slug, `section-${each.slug}`].includes(slug))
    return (doc) => (index < 0 ? Selection.atStart(doc) : headingSelection(doc, index))
  }
  const { offset, words } = target
  const starts = parseMarkdown(text, options).children.map(({ position }) => position?.start.offset ?? 0)
  const index = Math.max(
    0,
    starts.findLastIndex((start) => start <= offset),
  )
  const earlier = words ? text.slice(starts[index], offset).split(words).length - 1 : 0
  return (doc) => {
    const block = blocksOf(doc).at(index)
    if (!block) return
    const ranges = words ? rangesOf(doc, block.from, block.to, words) : []
    const range = ranges[earlier] ?? ranges.at(-1)
    if (range) return TextSelection.create(doc, ...range)
    return doc.nodeAt(block.from)?.isAtom
      ? NodeSelection.create(doc, block.from)
      : Selection.near(doc.resolve(block.from))
  }
}

function select({ view }: Editor, selection: Selection): void {
  view.dispatch(view.state.tr.setSelection(selection))
  view.focus()
  const shown = selection instanceof NodeSelection ? view.nodeDOM(selection.from) : view.domAtPos(selection.from).node
  const element = shown instanceof Element ? shown : shown?.parentElement
  element?.scrollIntoView({ block: 'center' })
}

/**
 * Selects a place in the rich text and scrolls to it, as soon as there is an editor that has loaded it. It gives up when
 * the writer presses a key or clicks, or when the returned function is called.
 */
export function reveal(
  getEditor: () => Editor | undefined,
  target: Target,
  text: string,
  options: Options,
): () => void {
  const find = finderOf(target, text, options)
  const waiting = new AbortController()
  const stop = () => waiting.abort()
  for (const type of ['keydown', 'pointerdown']) addEventListener(type, stop, { capture: true, signal: waiting.signal })
  let searched: Node | undefined
  const attempt = () => {
    if (waiting.signal.aborted) return
    const editor = getEditor()
    const selection = editor && editor.state.doc !== searched && find((searched = editor.state.doc))
    if (!editor || !selection) return void requestAnimationFrame(attempt)
    stop()
    select(editor, selection)
  }
  requestAnimationFrame(attempt)
  return stop
}
