// Keys that are usually left to the browser, in the places where browsers get them wrong, each in its own way.
import { Extension, isiOS, isMacOS, type KeyboardShortcutCommand } from '@tiptap/core'
import type { Node, ResolvedPos } from '@tiptap/pm/model'
import { Plugin, PluginKey, type Selection, TextSelection, type Transaction } from '@tiptap/pm/state'
import type { EditorView } from '@tiptap/pm/view'
import { key } from '../editing/edit.ts'
import { type Direction, Gap, isGap, stopFrom } from '../editing/stops.ts'
import { caretAtEdge } from '../editing/structure.ts'
import { type Arrow, directionOf } from './arrows.ts'
import { isAtInlineEdge } from './inline-edges.ts'
import { bodyStart } from './select-all.ts'

const nodeBeside = ($pos: ResolvedPos, direction: Direction): Node | null =>
  direction > 0 ? $pos.nodeAfter : $pos.nodeBefore

/**
 * Left or Right into a textblock whose near end is not text. Firefox would jump over an atom there, and Chromium would
 * go inside a node with content, so that neither could type after it.
 */
function enterBesideNode(tr: Transaction, direction: Direction): boolean {
  const $caret = caretAtEdge(tr.selection, direction)
  const stop = $caret && stopFrom(tr.doc.resolve(direction > 0 ? $caret.after() : $caret.before()), direction)
  if (!(stop instanceof TextSelection)) return false
  const next = nodeBeside(stop.$head, direction)
  if (!next || next.isText) return false
  tr.setSelection(stop)
  return true
}

/**
 * Left or Right over the last character before the edge of an inline node with content. WebKit has one place for the
 * caret on both sides of that edge, and would cross it in the same press.
 */
function stepToInlineEdge(tr: Transaction, direction: Direction): boolean {
  const $caret = tr.selection instanceof TextSelection && tr.selection.$cursor
  const next = $caret && nodeBeside($caret, direction)
  if (!$caret || !next || !next.isText || [...next.text!].length > 1) return false
  const beyond = TextSelection.create(tr.doc, $caret.pos + direction * next.nodeSize)
  return isAtInlineEdge(beyond) && !!tr.setSelection(beyond)
}

function isShown(view: EditorView, pos: number): boolean {
  const { node } = view.domAtPos(pos)
  return !!(node instanceof Element ? node : node.parentElement)?.getClientRects().length
}

/** The first (-1) or last (1) place for the caret that unfolds nothing: in text, or else in the gap beyond a block. */
function endOfPage(view: EditorView, side: Direction): Selection | undefined {
  const { doc } = view.state
  const inwards = side > 0 ? -1 : 1
  let $pos = doc.resolve(side > 0 ? doc.content.size : 0)
  for (let block = nodeBeside($pos, inwards); block; block = nodeBeside($pos, inwards)) {
    const stop = stopFrom($pos, inwards, 'all')
    if (stop instanceof TextSelection && isShown(view, stop.head)) return stop
    if (isGap($pos)) return new Gap($pos)
    // Folded metadata has no gap before it.
    $pos = doc.resolve($pos.pos + inwards * block.nodeSize)
  }
}

/** Browsers stop at a node view's controls: Firefox goes to the first cell of a last table, and Chromium stays put. */
function goToEnd(tr: Transaction, view: EditorView, side: Direction): boolean {
  const end = endOfPage(view, side)
  return !!end && !!tr.setSelection(end)
}

/** Chromium selects nothing towards the start of a page that begins with controls, as one with a header does. */
function selectToBodyStart(tr: Transaction): boolean {
  const start = bodyStart(tr.doc)
  const { $anchor } = tr.selection
  return start > 0 && $anchor.pos > start && !!tr.setSelection(TextSelection.between($anchor, tr.doc.resolve(start)))
}

/**
 * Where deleting a word should end, if the next word is an inline node or the browser would `reach` one. Browsers take
 * an atom for part of the word beside it, and delete both.
 */
function endOfWord($caret: ResolvedPos, reach: number, direction: Direction): number | undefined {
  const { doc } = $caret
  let $edge = $caret
  let text = ''
  for (let next = nodeBeside($edge, direction); next?.isText; next = nodeBeside($edge, direction)) {
    text += next.text
    $edge = doc.resolve($edge.pos + direction * next.nodeSize)
  }
  const node = nodeBeside($edge, direction)
  const hasWord = /\S/.test(text)
  if (!node || (hasWord && (reach - $edge.pos) * direction < 0)) return
  return $edge.pos + (node.isAtom && !hasWord ? direction * node.nodeSize : 0)
}

/** Deletes a character or a word by a transaction, where the browser would take too much or misplace the caret. */
function deleteBesideNode(view: EditorView, event: InputEvent): boolean {
  const [, unit, way] = /^delete(Content|Word)(Forward|Backward)$/.exec(event.inputType) ?? []
  const { selection, doc } = view.state
  const $caret = selection instanceof TextSelection && selection.$cursor
  const target = unit && event.cancelable && !view.composing && event.getTargetRanges()[0]
  if (!$caret || !target) return false
  const direction = way === 'Forward' ? 1 : -1
  const reach =
    direction > 0
      ? view.posAtDOM(target.endContainer, target.endOffset)
      : view.posAtDOM(target.startContainer, target.startOffset)
  let end = unit === 'Word' ? endOfWord($caret, reach, direction) : undefined
  // After a deletion of its own at the edge of an inline node, WebKit leaves the caret on the other side of that edge.
  if (isAtInlineEdge(selection) && doc.resolve(reach).sameParent($caret)) end ??= reach
  if (end === undefined || end === $caret.pos) return false
  event.preventDefault()
  view.dispatch(view.state.tr.delete(Math.min($caret.pos, end), Math.max($caret.pos, end)).scrollIntoView())
  return true
}

/** Makes the browser's own keys do the same in each browser. It runs after `Caret`, which leaves them alone. */
export const NativeKeys = Extension.create({
  name: 'nativeKeys',
  priority: 109,

  addKeyboardShortcuts() {
    const arrow = (name: Arrow): KeyboardShortcutCommand =>
      key((tr) => {
        const direction = directionOf(this.editor.view, name)
        return stepToInlineEdge(tr, direction) || enterBesideNode(tr, direction)
      })
    const jump = (side: Direction): KeyboardShortcutCommand => key((tr) => goToEnd(tr, this.editor.view, side))
    const [toStart, toEnd] = isMacOS() || isiOS() ? ['Mod-ArrowUp', 'Mod-ArrowDown'] : ['Mod-Home', 'Mod-End']
    return {
      ArrowLeft: arrow('left'),
      ArrowRight: arrow('right'),
      [toStart]: jump(-1),
      [toEnd]: jump(1),
      'Mod-Shift-Home': key(selectToBodyStart),
    }
  },

  addProseMirrorPlugins: () => [
    new Plugin({ key: new PluginKey('nativeKeys'), props: { handleDOMEvents: { beforeinput: deleteBesideNode } } }),
  ],
})
