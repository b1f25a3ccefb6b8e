import { ySyncPluginKey } from '@tiptap/y-tiptap'
import { ContentType, type Doc, isDeleted, type Item, UndoManager, XmlElement, XmlText } from 'yjs'
import { rootOf } from '../shared-page.ts'

/** The history of one writer's edits to the content and the source. */
export function createUndoManager(doc: Doc): UndoManager {
  // Undoing a new block must leave what others have since written in it, and so the block and its attributes too.
  function canDelete({ content, parent, parentSub }: Item): boolean {
    if (parentSub !== null && parent instanceof XmlElement && parent._item && manager.currStackItem)
      return !isDeleted(manager.currStackItem.insertions, parent._item.id)
    if (!(content instanceof ContentType)) return true
    const { type } = content
    // A textblock's one text goes with it.
    if (!(type instanceof XmlElement)) return false
    return type.toArray().every((child) => child instanceof XmlText && !child.length)
  }
  const manager: UndoManager = new UndoManager(rootOf(doc), {
    trackedOrigins: new Set([ySyncPluginKey]),
    captureTransaction: (transaction) => transaction.meta.get('addToHistory') !== false,
    deleteFilter: canDelete,
  })
  return manager
}
