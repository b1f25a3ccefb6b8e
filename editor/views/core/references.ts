import type { Node } from '@tiptap/pm/model'
import { identifierOf } from '../../../extensions/link/label.ts'

/** What links, images and footnotes take from elsewhere in the page, by identifier. */
export interface References {
  definitions: Map<string, { href: string; title: string | null }>
  /** Footnotes are numbered in the order of their first calls. */
  footnotes: Map<string, number>
}

const isReferred = (node: Node): boolean => node.type.name === 'definition' || node.type.name === 'footnoteReference'

/** Collects the references of a page. Of two definitions with one label, the first wins. */
export function referencesOf(doc: Node): References {
  const references: References = { definitions: new Map(), footnotes: new Map() }
  doc.descendants((node) => {
    if (!isReferred(node)) return
    const { label, href, title } = node.attrs
    const id = identifierOf(label)
    if (node.isBlock) {
      if (!references.definitions.has(id)) references.definitions.set(id, { href, title })
    } else if (!references.footnotes.has(id)) references.footnotes.set(id, references.footnotes.size + 1)
  })
  return references
}

/** Whether an edit may have changed the references. It looks only at the range that differs. */
export function changesReferences(before: Node, after: Node): boolean {
  const start = before.content.findDiffStart(after.content)
  const end = before.content.findDiffEnd(after.content)
  if (start === null || !end) return false
  // When the edit repeats what is beside it, the two ends cross.
  const overlap = Math.max(0, start - Math.min(end.a, end.b))
  const holdsOne = (doc: Node, to: number) => {
    let found = false
    doc.nodesBetween(start, to + overlap, (node) => !(found ||= isReferred(node)))
    return found
  }
  return holdsOne(before, end.a) || holdsOne(after, end.b)
}
