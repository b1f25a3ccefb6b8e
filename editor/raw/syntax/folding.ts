import { foldGutter, foldKeymap, foldService } from '@codemirror/language'
import type { EditorState, Extension } from '@codemirror/state'
import { keymap } from '@codemirror/view'
import { ChevronDown, ChevronRight } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import type { Host } from '../../host.ts'
import { rawRules } from './raw-rules.ts'
import { isReparsed, nodesBetween, sectionAt, sourceField } from './source-field.ts'

/** Where the text under a top-level heading ends. */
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
    const { folds, childrenFold = true } = state.facet(rawRules).nodes[node.type] ?? {}
    let end = lineEnd
    if (node.type === 'heading' && isTopLevel) end = to > lineEnd ? end : endOfChapter(state, { depth: node.depth, to })
    else if (from >= lineStart && folds) {
      // The closer stays in view, so that a folded element reads `<a>…</a>`.
      const last = state.doc.lineAt(to)
      const closer = folds === true ? -1 : last.text.search(folds)
      end = closer < 0 ? to : last.from + closer
    }
    if (end > lineEnd + 1) return { from: lineEnd, to: end }
    if (!childrenFold) break
    isTopLevel = false
  }
  return null
}

/** Folds the text under a heading, and the blocks whose features say that they fold. */
export function folding(host: Host): Extension {
  const markerDOM = (isOpen: boolean) => {
    const marker = document.createElement('span')
    marker.className = isOpen ? 'rme-fold' : 'rme-fold rme-folded'
    marker.title = isOpen ? host.labels.rawFold : host.labels.rawUnfold
    marker.append(iconElement(isOpen ? ChevronDown : ChevronRight))
    return marker
  }
  return [foldService.of(foldOfLine), foldGutter({ markerDOM, foldingChanged: isReparsed }), keymap.of(foldKeymap)]
}
