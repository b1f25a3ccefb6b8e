import type { Node } from '@tiptap/pm/model'
import { fitsPipes } from '../../extensions/tables/table-mdast.ts'
import { isElement } from '../../parser/props.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { type Context, Effort, whole, type Written } from '../context.ts'
import { frame, prefixOf, sourceOf, spliceFramed, unframe } from '../frame.ts'
import { spliceLiteral } from '../literal.ts'
import { patchNodeTag } from '../node-tag.ts'
import { keepContainer } from './container.ts'
import { keepFigure } from './figure.ts'
import { writeFresh } from './fresh.ts'
import { keepMagicBlock } from './magic-block.ts'
import { LONGEST_WHOLE_SAMPLE } from './parts.ts'
import { keepPipeTable } from './pipe-table.ts'
import { spliceContent } from './textblock.ts'

const plainOf = (origin: Origin): string => unframe(origin.text, prefixOf(origin), origin.from, origin.to).text

/** The new plain source of a block that holds literal text or nothing, if its delimiters can stay. */
function keepLeaf(node: Node, origin: Origin, context: Context): string | undefined {
  const source = plainOf(origin)
  const [before, after] = [origin.node.textContent, node.textContent]
  if (isElement(origin.source)) {
    const patched = patchNodeTag(source, origin.node, node, context.save)
    // The markup of an `<HTMLBlock>` is in a template literal.
    const escapes = (text: string): string | undefined => text.match(/[`$]/g)?.join('')
    return patched && escapes(before) === escapes(after) ? spliceLiteral(patched, before, after) : undefined
  }
  if (!node.sameMarkup(origin.node)) return
  const fence =
    origin.source.type === 'code' || origin.source.type === 'yaml'
      ? /^(?:`{3,}|~{3,}|---)/.exec(source)?.[0]
      : undefined
  const closesFence = fence && new RegExp(`^[ \\t]*${fence}${fence[0]}*[ \\t]*$`, 'm')
  if (closesFence && closesFence.test(after) && !closesFence.test(before)) return
  return spliceLiteral(source, before, after, fence ? source.indexOf('\n') + 1 : undefined)
}

function keepTextblock(node: Node, origin: Origin, context: Context): string | undefined {
  if (!node.sameMarkup(origin.node)) return
  if (node.type.name === 'paragraph') return spliceContent(node, 'paragraph', origin, context)
  const place = isElement(origin.source)
    ? 'element'
    : origin.text[origin.from] === '#' && !/[\r\n]/.test(sourceOf(origin))
      ? 'heading'
      : 'underlined'
  return spliceContent(node, place, origin, context)
}

/** Splices what changed in a block into its source, if its own syntax can stay. */
function keep(node: Node, origin: Origin, context: Context): Written | undefined {
  const { eol } = context.save.style
  const isLeaf = node.type.spec.code || (!node.isTextblock && !node.childCount && !origin.node.childCount)
  if (isLeaf || node.isTextblock) {
    const plain = isLeaf ? keepLeaf(node, origin, context) : undefined
    const text = isLeaf
      ? plain && spliceFramed(origin, origin.from, origin.to, plain, eol)
      : keepTextblock(node, origin, context)
    return text ? whole(text, node) : undefined
  }
  if (node.type.name === 'magicBlock') return keepMagicBlock(node, origin, context.save)
  if (node.type.name === 'figure') return keepFigure(node, origin, context)
  if (origin.source.type !== 'table') return keepContainer(node, origin, context)
  // A magic block in a cell does not fit pipes as we write them, but it can stay where it is.
  const fits = fitsPipes(node) || (!fitsPipes(origin.node) && node.childCount === origin.node.childCount)
  return fits ? keepPipeTable(node, origin, context) : undefined
}

function writeAsItWas(origin: Origin, context: Context): Written {
  const text = sourceOf(origin)
  const { node } = origin
  const isLong = text.length >= LONGEST_WHOLE_SAMPLE && origin.children.length > 0
  const shorten = (): Written | undefined =>
    remember(
      node,
      [origin, 'as it was'],
      context,
      () => keep(node, origin, { ...context, effort: Effort.splice }) ?? whole(text, node),
    )
  return { text, sample: () => (isLong && shorten()?.sample()) || { text, node } }
}

function remember(node: Node, key: readonly unknown[], { save }: Context, write: () => Written): Written {
  const known = save.written.get(node)
  if (known?.key.length === key.length && known.key.every((item, index) => item === key[index])) return known.result
  const { text, sample } = write()
  let kept: ReturnType<Written['sample']> | undefined
  const result = { text, sample: () => (kept ??= sample()) }
  save.written.set(node, { key, result })
  return result
}

/**
 * Writes a block. With an origin the text is framed as that is in the source; with none it is plain.
 *
 * @param isSame Whether the origin's source is to be taken byte for byte.
 */
export function writeBlock(node: Node, origin: Origin | undefined, isSame: boolean, context: Context): Written {
  // A rule that has come to be first on the page could open front matter.
  const isNewlyFirst = context.isFirst && context.parent === 'doc' && origin !== context.save.library.origins[0]
  const isRisky = isNewlyFirst && node.type.name === 'horizontalRule'
  if (origin && isSame && !isRisky) return writeAsItWas(origin, context)
  const { effort, parent, isFirst, avoid, alignsByColumn, lenders } = context
  return remember(node, [origin, effort, parent, isFirst, avoid, alignsByColumn, ...lenders], context, () => {
    // A paragraph has no syntax of its own to write anew.
    const mayKeep = origin && !isRisky && (effort < Effort.rebuild || node.type.name === 'paragraph')
    const kept = mayKeep ? keep(node, origin, context) : undefined
    if (kept) return kept
    const plain = writeFresh(node, origin, context)
    if (!origin) return whole(plain, node)
    const { eol } = context.save.style
    return whole(
      node.isTextblock && effort === Effort.splice
        ? spliceFramed(origin, origin.from, origin.to, plain, eol)
        : frame(plain, prefixOf(origin), eol),
      node,
    )
  })
}
