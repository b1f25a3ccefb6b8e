import type { Node } from '@tiptap/pm/model'
import type { Transaction } from '@tiptap/pm/state'
import { TEXT_PROPS } from '../../schema/attributes.ts'
import { unwrap } from '../editing/structure.ts'
import { propText } from './props.ts'

const TITLES = ['title', 'heading', 'label', 'summary', 'question']
const NEVER_SHOWN = ['alt', 'aria-label', 'placeholder']
const SHOWN = TEXT_PROPS.map((path) => path.slice('props.'.length)).filter((name) => !NEVER_SHOWN.includes(name))

/** The paragraphs for what a tag shows from its props: its title in bold, linked to its `href`, and its other texts. */
function paragraphsOf(node: Node, isSample: (title: string) => boolean): Node[] {
  const { schema } = node.type
  const href = propText(node, 'href')
  const link = href ? [schema.marks.link.create({ href })] : []
  const lines = SHOWN.flatMap((name) => {
    const text = propText(node, name).replace(/\s+/g, ' ').trim()
    if (!text || isSample(text)) return []
    return schema.text(text, TITLES.includes(name) ? schema.marks.bold.create().addToSet(link) : null)
  })
  if (href && !lines.some(({ marks }) => marks.length)) lines.push(schema.text(href, link))
  return lines.map((text) => schema.nodes.paragraph.create(null, text))
}

/**
 * Turns the words that a container shows in its frame into content, so that unwrapping it loses none of them. A title
 * that the editor made up, which is `sampleTitle` or a numbered one, is left out.
 */
export function keepWords(tr: Transaction, pos: number, sampleTitle: string): void {
  const node = tr.doc.nodeAt(pos)!
  const first = node.firstChild
  if (node.attrs.name === 'details' && first?.attrs.name === 'summary' && first.childCount) {
    unwrap(tr, { node: first, pos: pos + 1 })
  }
  const isSample = (text: string) => text === sampleTitle || /^(?:Tab|Card) \d+$/.test(text)
  const paragraphs = paragraphsOf(node, isSample)
  if (paragraphs.length && node.canReplaceWith(0, 0, paragraphs[0].type)) tr.insert(pos + 1, paragraphs)
}
