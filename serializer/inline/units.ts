import type { Mark, Node } from '@tiptap/pm/model'
import type { RootContent } from 'mdast'
import { align } from '../../parser/align.ts'
import { parseBlocks, refine } from '../../parser/blocks.ts'
import { childrenOf } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isBreak, isCode, type Piece, settlePieces, textPieces, toFragment } from '../../schema/pieces.ts'
import { type Leaf, readLeaves, type Wrapper } from '../../schema/read-inline.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import type { Save } from '../context.ts'

/** A mark as the source spells it. */
export interface Markers {
  mark: Mark
  source: RootContent
  open: string
  close: string
  /** How many characters and nodes it held. */
  size: number
}

/** One character or inline node of the source. */
export interface SourceUnit extends Piece {
  /** Its index in its source's `units`. */
  index: number
  /** Its source text, including any adjacent whitespace or markers that have no meaning. */
  spelling: string
  source: RootContent
  /** The outermost is first. */
  markers: readonly Markers[]
}

/** The source of an opened block's inline content, character by character. */
export interface InlineSource {
  /** Every unit in the source. */
  units: readonly SourceUnit[]
  /**
   * The units that the document keeps: those left after `settlePieces` drops spaces at the edges of lines and marks.
   */
  settled: readonly SourceUnit[]
  /** Whether it has to be parsed with `Scope.body` set. */
  body: boolean
}

/** One user-perceived character, so that no pictograph or flag is split. */
const CHARACTER =
  /\r\n|\p{Regional_Indicator}{2}|[^](?:[\uFE0F\u20E3\u{E0020}-\u{E007F}]|\p{Emoji_Modifier}|\u200D\p{Extended_Pictographic})*/gu

const GUARD = ['<span>'.length, '</span>'.length]

/** The inline content of a node, character by character. */
export function unitsOf(parent: Node): Piece[] {
  return parent.children.flatMap((node): Piece[] =>
    node.text === undefined
      ? [{ text: '', node, marks: node.marks }]
      : (node.text.match(CHARACTER) ?? []).map((text) => ({ text, marks: node.marks })),
  )
}

/** The range of a leaf's own characters, inside any backticks or guard. */
function innerRange({ source, text }: Leaf, unprefixed: string): [number, number] {
  const [from, to] = [startOf(source), endOf(source)]
  if (source.type === 'text') return source.data?.guarded ? [from + GUARD[0], to - GUARD[1]] : [from, to]
  const fence = /^(\W)\1*/.exec(unprefixed.slice(from, to))?.[0] ?? ''
  const inside = unprefixed.slice(from + fence.length, to)
  const spaces = (value: string): number => value.search(/[^ \n]|$/)
  const padding = spaces(inside) > spaces(text) ? 1 : 0
  return [from + fence.length + padding, to - fence.length - padding]
}

function spell(leaves: Leaf[], unprefixed: string, range: [number, number], save: Save): SourceUnit[] {
  const units: SourceUnit[] = []
  const open: { wrapper: Wrapper; markers: Markers }[] = []
  let at = range[0]
  const take = (to: number): string => unprefixed.slice(at, (at = Math.max(at, to)))
  const add = (piece: Piece, source: RootContent, spelling: string): void => {
    const last = units.at(-1)
    // Spaces around a line ending are stored with the line ending.
    const indent = isBreak(last) && piece.text.trim() ? (/^[ \t]*/.exec(spelling)?.[0] ?? '') : ''
    const trail = isBreak(piece) && last?.text.trim() ? (/[ \t]*$/.exec(last.spelling)?.[0] ?? '') : ''
    if (last) last.spelling = last.spelling.slice(0, last.spelling.length - trail.length) + indent
    const markers = open.map((entry) => entry.markers)
    for (const entry of markers) entry.size++
    units.push({ ...piece, index: units.length, source, markers, spelling: trail + spelling.slice(indent.length) })
  }
  const closeFrom = (depth: number): void => {
    for (const { wrapper, markers } of open.splice(depth).reverse()) markers.close = take(endOf(wrapper.source))
  }

  for (const leaf of leaves) {
    const { source, wrappers } = leaf
    const shared = open.findIndex(({ wrapper }, depth) => wrapper !== wrappers[depth])
    closeFrom(shared < 0 ? open.length : shared)
    const [from, to] = leaf.node ? [startOf(source), endOf(source)] : innerRange(leaf, unprefixed)
    for (const wrapper of wrappers.slice(open.length)) {
      const last = units.at(-1)
      if (last && isBreak(last)) last.spelling += take(startOf(wrapper.source))
      const [inner] = childrenOf(wrapper.source)
      open.push({ wrapper, markers: { ...wrapper, open: take(inner ? startOf(inner) : from), close: '', size: 0 } })
    }
    if (leaf.node) {
      add({ text: '', node: leaf.node, marks: leaf.marks }, source, take(to))
      continue
    }
    const value = isCode(leaf) ? leaf.text : leaf.text.replace(/\r/g, '\n')
    const offsets = align(value, unprefixed, from, to, source.type !== 'text')
    let index = 0
    for (const character of value.match(CHARACTER) ?? []) {
      index += character.length
      const end = index < value.length ? offsets[index] : source.type === 'text' ? endOf(source) : to
      for (const piece of textPieces(character, leaf.marks, save.language.schema)) add(piece, source, take(end))
    }
  }
  closeFrom(0)
  const last = units.at(-1)
  if (last) last.spelling += take(range[1])
  return units
}

function readInlineSource(
  node: Node,
  unprefixed: string,
  save: Save,
  around: Surroundings | undefined,
  body: boolean,
): InlineSource | undefined {
  const { language, labels } = save
  // Add context around the text where needed, since on its own its start could be parsed as a block marker.
  const [before, after] = around ? [around.before, around.after ?? ''] : node.isInline ? ['.', '.'] : ['', '']
  const text = before + unprefixed + after
  const parsed = parseBlocks(text, {
    grammar: language.grammar,
    labels,
    scope: {
      ...save.scope,
      within: save.scope.within === 'json' ? 'json' : 'element',
      blocks: around ? 'all' : 'none',
      body,
    },
  })
  const blocks = refine(parsed, text, language.grammar)
  // The last of the path is the paragraph, which the tree does not have.
  const holder = (around?.path.slice(1, -1) ?? []).reduce((parent) => childrenOf(parent ?? {})[0], blocks[0])
  if (blocks.length !== 1 || !holder) return

  const all = spell(
    readLeaves(childrenOf(holder), text, language.schema),
    text,
    around ? [before.length, before.length + unprefixed.length] : [0, text.length],
    save,
  )
  const units = node.isInline && !around ? all.slice(1, -1).map((unit, index) => ({ ...unit, index })) : all
  const settled = settlePieces(units, node.isBlock)
  return toFragment(settled, language.schema).eq(node.content) ? { units, settled, body } : undefined
}

const sourcesByNode = new WeakMap<Node, { unprefixed: string; inlineSource: InlineSource | undefined }>()

/**
 * Reparses the unprefixed source of a node's inline content, to learn how each character is spelled. `around`
 * is for content that has no paragraph in the source.
 */
export function inlineSourceOf(
  node: Node,
  unprefixed: string,
  save: Save,
  around?: Surroundings,
): InlineSource | undefined {
  let known = sourcesByNode.get(node)
  if (known?.unprefixed !== unprefixed) {
    // We do not know whether the source was in a `body` scope, so try both and keep the parse that reproduces the node.
    const inlineSource =
      readInlineSource(node, unprefixed, save, around, false) ?? readInlineSource(node, unprefixed, save, around, true)
    sourcesByNode.set(node, (known = { unprefixed, inlineSource }))
  }
  return known.inlineSource
}
