import type { Node } from 'mdast'
import type { SyntaxView } from '../index.ts'
import { atom } from '../shared/nodes.ts'
import { textField } from '../shared/drawing.ts'
import { follows, type Matched } from '../shared/matched.ts'
import { typedWord } from '../shared/typed-word.ts'

/** `^id` at the end of a line, which names its block. */
export interface BlockIdNode extends Node {
  type: 'blockId'
  id: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    blockId: BlockIdNode
  }
  interface RootContentMap {
    blockId: BlockIdNode
  }
}

/**
 * Also matches before `</span>`, because an id that an edit has left in the middle of a line is saved in a `<span>`.
 */
export const blockIdConstruct: Matched = {
  name: 'blockId',
  opener: '^',
  body: /(?<! )[a-z\d-]$| $/i,
  after: '</span>'.length,
  pattern: /^(\^)([a-z\d-]+)(?= *(?:\n|$)|<\/span>)/i,
  tokens: ['blockIdMarker', 'blockIdKey'],
  starts: (context) => !follows(context, /\S/),
}

/** Writes `^id`. */
export const writeBlockId = ({ id }: BlockIdNode): string => `^${id}`

/** The node of a block id. */
export const BlockId = atom({ name: 'blockId', defaults: { id: 'id' }, source: writeBlockId })

/** Converts `^id` to a node when it is typed at the end of a block. */
export const BlockIdTyping = typedWord({
  node: 'blockId',
  markers: ['^'],
  pattern: /(?<!\S)\^([a-z\d-]+)$/gi,
  read: ([, id], _, $end) => ($end.nodeAfter ? undefined : { id }),
  grow: ({ attrs }, letter) => (/\w/.test(letter) ? { id: attrs.id + letter } : undefined),
})

/** Shows a block id to writers, and hides it from readers. */
export const blockIdView: SyntaxView = {
  node: 'blockId',
  label: 'Block id',
  draw({ attrs }, { dom, face, readOnly }) {
    dom.classList.add('rme-block-id')
    // In a read-only page it is only an invisible link target.
    if (readOnly) face.id = `^${attrs.id}`
    else face.append(`^${attrs.id}`)
  },
  fields: (node) => [textField(node, 'id', 'Id')],
}
