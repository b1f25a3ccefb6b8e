import type { Html, RootContent } from 'mdast'
import { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { tagAt } from '../../parser/lookahead/tag.ts'
import { childrenOf, walk } from '../../parser/nodes.ts'
import { shift, startOf } from '../../parser/position.ts'
import { BLOCK_TAGS, isHtmlName, OPAQUE_TAGS } from '../../parser/tag-names.ts'
import { commentValue } from '../comment/parse.ts'
import { loneTag, pairTags } from '../inline-tag/parse.ts'
import { readEmptyTask } from '../list/empty-task.ts'

const HOLDS_BLOCKS = ['root', 'blockquote', 'listItem', 'footnoteDefinition', 'callout', 'containerDirective']

function readHtml(node: Html, isBlock: boolean): RootContent {
  const value = node.value.trim()
  if (value.startsWith('<!--') && value.indexOf('-->', 4) === value.length - 3) {
    const type = isBlock ? 'htmlComment' : 'inlineHtmlComment'
    return { type, value: commentValue(value.slice(4, -3), 0), position: node.position }
  }
  const tag = tagAt(new Lookahead(value), 0)
  const isPlain =
    tag?.to === value.length &&
    tag.attributes.every((attribute) => !attribute.value || typeof attribute.value === 'string')
  if (!isPlain || !isHtmlName(tag.name) || OPAQUE_TAGS.has(tag.name) || BLOCK_TAGS.has(tag.name)) return node
  if (isBlock && tag.name !== 'img' && tag.name !== 'br') return node
  const lone = loneTag(tag, value)
  shift([lone], startOf(node) + node.value.indexOf('<'))
  if (!isBlock) return lone
  return tag.kind === 'empty'
    ? ({ type: 'paragraph', children: pairTags([lone], true), position: node.position } as RootContent)
    : node
}

function readChildren(nodes: RootContent[], holdsBlocks: boolean): RootContent[] {
  if (!nodes.some((node) => node.type === 'html')) return nodes
  return pairTags(
    nodes.map((node) => (node.type === 'html' ? readHtml(node, holdsBlocks) : node)),
    true,
  )
}

/**
 * Converts the `html` nodes of a `gfm` tree that rich mode can show (comments, paired inline tags, images and breaks),
 * and reads empty tasks. The public tree skips this step, so it matches standard GFM.
 */
export function readGfmHtml(nodes: RootContent[], source: string): RootContent[] {
  const top = readChildren(nodes, true)
  for (const tree of top) {
    walk(tree, (node) => {
      if (node.type === 'listItem') readEmptyTask(node, source)
      if ('children' in node && node.type !== 'mdxJsxTextElement') {
        Object.assign(node, { children: readChildren(childrenOf(node), HOLDS_BLOCKS.includes(node.type)) })
      }
    })
  }
  return top
}
