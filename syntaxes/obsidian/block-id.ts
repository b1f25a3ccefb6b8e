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

/** An id that an edit has left in the middle of a line is saved in a `<span>`, and so is read there too. */
export const blockIdConstruct: Matched = {
  name: 'blockId',
  opener: '^',
  body: /(?<! )[a-z\d-]$| $/i,
  after: '</span>'.length,
  pattern: /^(\^)([a-z\d-]+)(?= *(?:\n|$)|<\/span>)/i,
  tokens: ['blockIdMarker', 'blockIdKey'],
  starts: (context) => !follows(context, /\S/),
}

export const writeBlockId = ({ id }: BlockIdNode): string => `^${id}`

export const BlockId = atom({ name: 'blockId', defaults: { id: 'id' }, source: writeBlockId })

export const BlockIdTyping = typedWord({
  node: 'blockId',
  markers: ['^'],
  pattern: /(?<!\S)\^([a-z\d-]+)$/gi,
  read: ([, id], _, $end) => ($end.nodeAfter ? undefined : { id }),
  grow: ({ attrs }, letter) => (/\w/.test(letter) ? { id: attrs.id + letter } : undefined),
})

export const blockIdView: SyntaxView = {
  node: 'blockId',
  label: 'Block id',
  draw({ attrs }, { dom, face, readOnly }) {
    dom.classList.add('rme-block-id')
    // For a reader it is only the place that a link leads to.
    if (readOnly) face.id = `^${attrs.id}`
    else face.append(`^${attrs.id}`)
  },
  fields: (node) => [textField(node, 'id', 'Id')],
}
