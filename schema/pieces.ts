import { Fragment, Mark, type Node, type Schema } from '@tiptap/pm/model'
import { markMapping } from './mapping.ts'

/** A piece of inline content: text or one node. The text is either all spaces, or has no space at either end. */
export interface Piece {
  /** Empty for a node. */
  text: string
  node?: Node
  marks: readonly Mark[]
}

/** Whether a piece is spaces outside code. */
export const isSpace = (piece: Piece): boolean => /^[ \t]/.test(piece.text) && !isCode(piece)

/** Whether a piece is a plain newline. */
export const isSoftBreak = (piece: Piece | undefined): boolean => piece?.node?.type.name === 'softBreak'

/** Whether a piece ends a line. */
export const isBreak = (piece: Piece | undefined): boolean =>
  isSoftBreak(piece) || piece?.node?.type.name === 'hardBreak'

/** Whether a piece is in a code span. */
export const isCode = (piece: Piece): boolean => piece.marks.some((mark) => mark.type.spec.code)

/** Whether a mark's delimiters must touch a word, like `**` under CommonMark's flanking rules. */
export const needsFlanking = (mark: Mark): boolean => !!markMapping(mark)?.tag

/** Splits text into pieces. A newline becomes a node, or in code a space. */
export function textPieces(text: string, marks: readonly Mark[], schema: Schema): Piece[] {
  if (isCode({ text, marks })) return text ? [{ text: text.replace(/\r\n?|\n/g, ' '), marks }] : []
  const parts = text.match(/\r\n?|\n|[ \t]+|[^ \t\r\n](?:[^\r\n]*[^ \t\r\n])?/g) ?? []
  return parts.map((part) =>
    /^[\r\n]/.test(part) ? { text: '', node: schema.nodes.softBreak.create(), marks } : { text: part, marks },
  )
}

/** Joins pieces into a ProseMirror fragment. */
export function toFragment(pieces: readonly Piece[], schema: Schema): Fragment {
  return Fragment.fromArray(pieces.map(({ text, node, marks }) => (node ? node.mark(marks) : schema.text(text, marks))))
}

/** Removes marks like `**` from the spaces and breaks at their start. Run on reversed pieces, it handles their end. */
function unmarkEdges<Item extends Piece>(pieces: Item[]): Item[] {
  let before: readonly Mark[] = []
  return pieces.map((piece) => {
    const stays = (mark: Mark): boolean => !needsFlanking(mark) || mark.isInSet(before)
    const isBlank = piece.marks.length > 0 && (isSpace(piece) || isBreak(piece))
    const settled = isBlank && !piece.marks.every(stays) ? { ...piece, marks: piece.marks.filter(stays) } : piece
    before = settled.marks
    return settled
  })
}

/**
 * Drops spaces at the start of a line and newlines at the start of the block. Run on reversed pieces, it handles the
 * ends.
 */
function trimLines<Item extends Piece>(pieces: Item[], trimsEdge: boolean): Item[] {
  const kept: Item[] = []
  for (const piece of pieces) {
    const last = kept.at(-1)
    const startsLine = last ? isSoftBreak(last) : trimsEdge
    // A space just inside a link's bracket or a tag is not at the edge of the line, so Markdown keeps it.
    const isHeld = (mark: Mark): boolean => !needsFlanking(mark) && !mark.isInSet(last?.marks ?? [])
    if (startsLine && ((isSpace(piece) && !piece.marks.some(isHeld)) || (!last && isSoftBreak(piece)))) continue
    kept.push(piece)
  }
  return kept
}

/**
 * Normalizes inline content to the closest form that Markdown can represent. Only invisible content is dropped.
 *
 * @param isBlock Whether the content starts and ends a line.
 */
export function settlePieces<Item extends Piece>(pieces: Item[], isBlock: boolean): Item[] {
  const isAtEdge = (index: number): boolean => index === 0 || index === pieces.length - 1
  const mayChange = (piece: Item, index: number): boolean =>
    !piece.text || (isSpace(piece) && (piece.marks.length > 0 || isAtEdge(index)))
  if (!pieces.some(mayChange)) return pieces
  const uncoded = pieces.map((piece) =>
    piece.node && isCode(piece) ? { ...piece, marks: piece.marks.filter((mark) => !mark.type.spec.code) } : piece,
  )
  const oneWay = (items: Item[]): Item[] => trimLines(unmarkEdges(items), isBlock).reverse()
  // Two newlines with no bracket or tag between them would end the paragraph, so the first becomes a hard break.
  const isDoubled = (piece: Item, next: Item | undefined): boolean =>
    isSoftBreak(piece) && isSoftBreak(next) && Mark.sameSet(piece.marks, next?.marks ?? [])
  return oneWay(oneWay(uncoded)).map((piece, index, all) =>
    isDoubled(piece, all[index + 1]) ? { ...piece, node: piece.node?.type.schema.nodes.hardBreak.create() } : piece,
  )
}
