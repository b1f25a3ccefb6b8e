import { ySyncPluginKey } from '@tiptap/y-tiptap'
import { ContentType, type Doc, type Item, UndoManager, XmlElement, XmlText } from 'yjs'
import { FIRST_ATTRS } from '../content/markup.ts'
import { rootOf } from '../shared-page.ts'

/** Undoing a new block must leave what others have since written in it, and so the block and its attributes too. */
function canDelete({ content, parentSub }: Item): boolean {
  if (!(content instanceof ContentType)) return parentSub !== FIRST_ATTRS
  const { type } = content
  // A textblock's one text goes only with it.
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
