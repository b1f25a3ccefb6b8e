import type { Node } from '@tiptap/pm/model'
import { isElement } from '../../parser/props.ts'
import { nodeMapping } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { type Context, toWritten, type Written } from '../context.ts'
import { prefixOf, sourceOf, splicePrefixed, stripPrefixes } from '../prefixes.ts'
import { spliceLiteral } from '../literal.ts'
import { patchNodeTag } from '../node-tag.ts'
import { keepContainer } from './container.ts'
import { spliceContent } from './textblock.ts'

/** The new unprefixed source of a literal or empty block, or undefined if its delimiters cannot be kept. */
function keepLeaf(node: Node, origin: Origin, context: Context): string | undefined {
  const source = stripPrefixes(origin.text, prefixOf(origin), origin.from, origin.to).text
  const [before, after] = [origin.node.textContent, node.textContent]
  if (isElement(origin.source)) {
    const patched = patchNodeTag(source, origin.node, node, context.save)
    // Literal text between tags is in a template literal, where these characters are escaped with backslashes.
    const escapes = (text: string): string | undefined => text.match(/[`$]/g)?.join('')
    return patched && escapes(before) === escapes(after) ? spliceLiteral(patched, before, after) : undefined
  }
  if (!node.sameMarkup(origin.node)) return
  const fence = nodeMapping(node)?.isFenced ? /^([`~+-])\1{2,}/.exec(source)?.[0] : undefined
  const closes = (line: string): boolean => !!fence && line.startsWith(fence) && !line.replaceAll(fence[0], '')
  const closesFence = (text: string): boolean =>
    text.includes(fence ?? '') && text.split('\n').some((line) => closes(line.trim()))
  if (fence && closesFence(after) && !closesFence(before)) return
  return spliceLiteral(source, before, after, fence ? source.indexOf('\n') + 1 : undefined)
}

function keepTextblock(node: Node, origin: Origin, context: Context): string | undefined {
  if (!node.sameMarkup(origin.node)) return
  if (node.type.name === 'paragraph') return spliceContent(node, 'paragraph', origin, context)
  if (isElement(origin.source)) return spliceContent(node, 'element', origin, context)
  return spliceContent(node, /[\r\n]/.test(sourceOf(origin)) ? 'underlined' : 'heading', origin, context)
}

/** Splices a block's changes into its source. Returns undefined if its own markup cannot be kept. */
export function keep(node: Node, origin: Origin, context: Context): Written | undefined {
  if (node.type.spec.code || (!node.isTextblock && !node.childCount && !origin.node.childCount)) {
    const unprefixed = keepLeaf(node, origin, context)
    return unprefixed
      ? toWritten(splicePrefixed(origin, origin.from, origin.to, unprefixed, context.save.style.eol), node)
      : undefined
  }
  if (node.isTextblock) {
    const text = keepTextblock(node, origin, context)
    return text ? toWritten(text, node) : undefined
  }
  return (nodeMapping(node)?.keep ?? keepContainer)(node, origin, context)
}
