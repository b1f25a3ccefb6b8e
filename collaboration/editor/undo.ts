import { ySyncPluginKey } from '@tiptap/y-tiptap'
import { ContentType, type Doc, type Item, UndoManager, XmlElement, XmlText } from 'yjs'
import { FIRST_ATTRS } from '../content/markup.ts'
import { rootOf } from '../shared-page.ts'

/**
 * Undoing the creation of a block must keep what others have written in it since, so the block and its initial
 * attributes are kept too.
 */
function canDelete({ content, parentSub }: Item): boolean {
  if (!(content instanceof ContentType)) return parentSub !== FIRST_ATTRS
  const { type } = content
  // A textblock's Yjs text is deleted only along with the block.
  return type instanceof XmlElement && type.toArray().every((child) => child instanceof XmlText && !child.length)
}

/** The history of one writer's edits to the content and the source. */
export function createUndoManager(doc: Doc): UndoManager {
  return new UndoManager(rootOf(doc), {
    trackedOrigins: new Set([ySyncPluginKey]),
    captureTransaction: (transaction) => transaction.meta.get('addToHistory') !== false,
    deleteFilter: canDelete,
  })
}
