import type { Node } from '@tiptap/pm/model'
import type { Nodes } from 'mdast'
import type { Options } from 'mdast-util-to-markdown'
import { BLANK_LINE } from '../../parser/lines.ts'
import { isElement } from '../../parser/props.ts'
import { nodeMapping, type Writer } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { isEmptyParagraph, newlineIsSpace } from '../../schema/traits.ts'
import type { Context } from '../context.ts'
import { prefixOf, stripPrefixes } from '../prefixes.ts'
import { stringify } from '../handlers/index.ts'
import { verbatim } from '../handlers/verbatim.ts'
import { matchChildren, textblocksIn } from '../match.ts'
import { patchNodeTag } from '../node-tag.ts'
import { standsAlone } from '../source-index.ts'
import { leadingTag } from '../tag.ts'
import { writeChildren } from './children.ts'
import { writeContent } from './textblock.ts'

function ruleFor({ save, isFirst, parent }: Context): string {
  // `---` on the page's first line could open a preamble, and after a bullet it would merge with it into one rule.
  if (!isFirst) return save.style.rule
  return parent.name === 'listItem' ? '___' : '***'
}

/** Makes an element reuse its origin's opening tag, with only the changed attributes patched. */
function reuseTag(mdast: Nodes, node: Node, origin: Origin, context: Context): void {
  if (mdast.type === 'root' || !isElement(mdast) || !isElement(origin.source) || origin.source.data?.encoded) return
  const source = stripPrefixes(origin.text, prefixOf(origin), origin.from, origin.to).text
  const before = context.asWritten?.(origin.node) ?? origin.node
  const patched = patchNodeTag(source, before, node, context.save)
  const tag = patched === undefined ? undefined : leadingTag(patched)
  if (!patched || !tag || nodeMapping(node)?.element) return
  mdast.name = tag.name
  mdast.data = { ...mdast.data, tagStart: patched.slice(0, tag.to).replace(/\s*\/?\s*>$/, '') }
}

/**
 * Writes a block's own markup from scratch, unprefixed, through its mapping and mdast-util-to-markdown. Its content
 * still reuses source from `origin` and from the rest of the page.
 */
export function writeFresh(block: Node, origin: Origin | undefined, context: Context): string {
  const { save } = context
  const node = context.asWritten?.(block) ?? block
  if (node.type.name === 'horizontalRule') return ruleFor(context)
  const siblings = origin && !origin.source.data?.encoded ? origin.children : []
  const relatedSources = [...textblocksIn(siblings), ...context.relatedSources]
  const inner = { ...context, relatedSources, asWritten: node.type.isInGroup('block') ? undefined : context.asWritten }

  const writer: Writer = {
    dialect: save.language.dialect,
    prefersTag: !!origin && isElement(origin.source) && origin.node.type === node.type,
    blocks(nodes) {
      const blocks = nodes.filter((child) => !isEmptyParagraph(child))
      const origins = siblings.filter((child) => standsAlone({ origin: child, parent: origin }))
      const layout = { parent: node, origins, firstPrefix: '', eol: '\n', effortAt: () => context.effort }
      const parts = writeChildren(matchChildren(origins, blocks, inner), layout, inner)
      return parts.map(({ gap, written }, at) =>
        verbatim(written.text, { block: blocks[at].type.name, touches: !BLANK_LINE.test(gap) }),
      )
    },
    inline(parent, place) {
      // Only a setext heading can span lines. In a dialect that renders a newline as a break, `<br />` does the same
      // job.
      const hasLines = parent.children.some((child) => child.type.name === 'softBreak')
      const isUnderlined =
        place === 'heading' && hasLines && parent.attrs.level < 3 && newlineIsSpace(save.language.schema)
      const text = writeContent(
        parent,
        isUnderlined ? 'underlined' : place,
        parent === node ? origin : undefined,
        inner,
      )
      return text ? [verbatim(text)] : []
    },
    saveText: save.saveText,
    magicJson: (each) => save.rules.findLast(({ json }) => json)?.json?.(each, writer) ?? '',
  }

  const mdast = nodeMapping(node)?.write(node, writer) ?? verbatim<Nodes>('')
  if (origin) reuseTag(mdast, node, origin, context)
  const fence =
    origin?.source.type === 'code' ? /^[`~]/.exec(origin.text.slice(origin.from, origin.from + 1))?.[0] : undefined
  return stringify(mdast, save, fence ? { fence: fence as Options['fence'] } : undefined)
}
