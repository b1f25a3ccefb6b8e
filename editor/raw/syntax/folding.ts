import { foldGutter, foldKeymap, foldService } from '@codemirror/language'
import type { EditorState, Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'
import { ChevronDown, ChevronRight } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import type { Host } from '../../host.ts'
import { nodesBetween, sectionAt, sourceField } from './source-field.ts'

/** Blocks whose last line closes them. It stays in view, so that a folded one reads `<Tabs>…</Tabs>`. */
const CLOSED = ['mdxJsxFlowElement', 'magicBlock', 'code', 'yaml']
const OPEN_ENDED = [
  'jsxComment',
  'htmlComment',
  'html',
  'mdxjsEsm',
  'mdxFlowExpression',
  'table',
  'callout',
  'blockquote',
  'listItem',
]

/** Where what stands under a top-level heading ends. */
function endOfChapter(state: EditorState, heading: { depth: number; to: number }): number {
  const { source, page } = state.field(sourceField)
  if (!page) return heading.to
  const after = source.offsetAt(heading.to)
  let end = after
  for (let index = sectionAt(page, after); index < page.sections.length; index++) {
    for (const node of page.sections[index].nodes) {
      const nodeEnd = page.starts[index] + (node.position?.end.offset ?? 0)
      if (nodeEnd <= after) continue
      if (node.type === 'heading' && node.depth <= heading.depth) return source.posAt(end)
      end = nodeEnd
    }
  }
  return source.posAt(end)
}

function foldOfLine(state: EditorState, lineStart: number, lineEnd: number) {
  let isTopLevel = true
  for (const { node, from, to } of nodesBetween(state, lineStart, lineEnd)) {
    let end = lineEnd
    if (node.type === 'heading' && isTopLevel) end = to > lineEnd ? end : endOfChapter(state, { depth: node.depth, to })
    else if (from >= lineStart && OPEN_ENDED.includes(node.type)) end = to
    else if (from >= lineStart && CLOSED.includes(node.type)) {
      const last = state.doc.lineAt(to)
      const closer = last.text.search(/<\/[^<]*>\s*$|\[\/block\]\s*$|(```+|~~~+|---)\s*$/)
      end = closer < 0 ? to : last.from + closer
    }
    if (end > lineEnd + 1) return { from: lineEnd, to: end }
    // What it holds is JSON in the source.
    if (node.type === 'magicBlock') break
    isTopLevel = false
  }
  return null
}

/** Folds components, magic blocks, other blocks of several lines, and what stands under a heading. */
export function folding(host: Host): Extension {
  const markerDOM = (isOpen: boolean) => {
    const marker = document.createElement('span')
    marker.className = isOpen ? 'rme-fold' : 'rme-fold rme-folded'
    marker.title = isOpen ? host.labels.rawFold : host.labels.rawUnfold
    marker.append(iconElement(isOpen ? ChevronDown : ChevronRight))
    return marker
  }
  return [foldService.of(foldOfLine), foldGutter({ markerDOM }), keymap.of(foldKeymap)]
}
