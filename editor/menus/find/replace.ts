import type { Attrs, Mark, Node } from '@tiptap/pm/model'
import { Transform } from '@tiptap/pm/transform'
import type { Language } from '../../../schema/language.ts'
import { openPage } from '../../../schema/page.ts'
import { savePage } from '../../../serializer/save.ts'
import type { Match } from './matches.ts'
import { expand, type Query } from './pattern.ts'
import { textAt, withTextAt } from './reader-text.ts'

/** A match, with the text that takes its place. */
interface Replacement extends Match {
  text: string
}

/** Changes only the characters that differ, so that the rest keep their marks. */
function replaceText(tr: Transform, { from, to, found, text }: Replacement): void {
  const [old] = found
  const shorter = Math.min(old.length, text.length)
  let start = 0
  while (start < shorter && old[start] === text[start]) start++
  let end = 0
  while (start + end < shorter && old.at(-1 - end) === text.at(-1 - end)) end++
  const added = text.slice(start, text.length - end)
  const marks = tr.doc.nodeAt(Math.min(from + start, to - 1))?.marks
  tr.replaceWith(from + start, to - end, added ? tr.doc.type.schema.text(added, marks) : [])
}

/** The attributes of a node or mark after the replacements in them. */
function replacedAttrs(owner: Node | Mark, replacements: Replacement[]): Attrs {
  return replacements.reduceRight((attrs, { path = '', found, text }) => {
    const old = textAt(attrs, path)
    return withTextAt(owner, attrs, path, old.slice(0, found.index) + text + old.slice(found.index + found[0].length))
  }, owner.attrs)
}

/** Makes each replacement by a step of its own. Attributes go first, since they move nothing. */
function replaceEach(tr: Transform, replacements: Replacement[]): void {
  const inAttributes = replacements.filter(({ path }) => path)
  for (let first = 0, next = 0; first < inAttributes.length; first = next) {
    const { from, to, mark } = inAttributes[first]
    while (inAttributes[next]?.from === from && inAttributes[next].mark === mark) next++
    const owner = mark ?? (tr.doc.nodeAt(from) as Node)
    const attrs = replacedAttrs(owner, inAttributes.slice(first, next))
    if (mark) tr.removeMark(from, to, mark).addMark(from, to, mark.type.create(attrs))
    else tr.setNodeMarkup(from, null, attrs)
  }
  for (const replacement of replacements.toReversed()) if (!replacement.path) replaceText(tr, replacement)
}

/** A node with the replacements made in it, and in its own attributes. `start` is the position of its content. */
function replaced(node: Node, start: number, replacements: Replacement[]): Node {
  const own = replacements.filter(({ from }) => from < start)
  const inside = replacements.slice(own.length)
  const withContent = (content: readonly Node[]) => node.type.create(replacedAttrs(node, own), content, node.marks)
  if (node.isTextblock) {
    const scratch = new Transform(node)
    replaceEach(
      scratch,
      inside.map((each) => ({ ...each, from: each.from - start, to: each.to - start })),
    )
    return withContent(scratch.doc.children)
  }
  const children: Node[] = []
  let next = 0
  node.forEach((child, offset) => {
    const first = next
    while (next < inside.length && inside[next].from < start + offset + child.nodeSize) next++
    children.push(next > first ? replaced(child, start + offset + 1, inside.slice(first, next)) : child)
  })
  return withContent(children)
}

/** Each step holds a copy of its parent's list of children, so more steps than this are merged into one. */
const MOST_STEPS = 200

/** Whether an inline node can still be saved after a replacement in an attribute. Some cannot hold a `]`. */
function canHold(doc: Node, replacement: Replacement, language: Language): boolean {
  const node = replacement.path && !replacement.mark ? doc.nodeAt(replacement.from) : null
  // Only punctuation can clash with Markdown, and a save for each of thousands of matches would be slow.
  if (!node?.isInline || /^[\p{L}\p{N} ]*$/u.test(replacement.text)) return true
  const { schema } = doc.type
  const canBeSaved = (attrs: Attrs): boolean => {
    const block = schema.node('paragraph', null, [schema.text('x '), node.type.create(attrs, node.content)])
    return !savePage(openPage('', language), schema.topNodeType.create(null, block)).problem
  }
  return canBeSaved(replacedAttrs(node, [replacement])) || !canBeSaved(node.attrs)
}

interface ReplaceOptions {
  query: Query
  /** What takes the place of each match. */
  text: string
  /** The language that the page is saved in. */
  language: Language
}

/**
 * Replaces the matches of a query, which are in the order of the page, and says how many. It leaves alone addresses, and
 * attributes that could not be saved with the new text.
 */
export function replaceMatches(tr: Transform, matches: Match[], { query, text, language }: ReplaceOptions): number {
  const replacements = matches
    .map((match) => ({ ...match, text: query.regExp ? expand(text, match.found) : text }))
    .filter((replacement) => !replacement.isAddress && canHold(tr.doc, replacement, language))
  if (replacements.length <= MOST_STEPS) replaceEach(tr, replacements)
  else tr.replaceWith(0, tr.doc.content.size, replaced(tr.doc, 0, replacements).content)
  return replacements.length
}
