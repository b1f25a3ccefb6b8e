import type { PastedHtmlRules } from '../../schema/editing-rules.ts'
import { all, asNode, blocksIn, create, isBlank, matches, textOf, unwrap } from '../editing/pasted-html.ts'

/** The names that Word, LibreOffice, Google Docs, Wikipedia and Markdown renderers give to the anchors of notes. */
const NOTE_ANCHOR = /(?:^|[^a-z])(?:fn|ftnt?|edn)(?![a-z])|(?:foot|end|cite_)note/i
const MARKER = /^[[(]?(\w{1,4}|[*†‡§]+)[\])]?$/

/** The anchor that a link leads to. Browsers put the page's own address before it when they copy. */
const anchorOf = (link: Element): string => link.getAttribute('href')?.split('#')[1] ?? ''

const precedes = (first: Node, second: Node): boolean =>
  first.compareDocumentPosition(second) === Node.DOCUMENT_POSITION_FOLLOWING

/** Removes a note from the pasted HTML, with the `<hr>` and list that set it apart, and returns it as a definition. */
function takeNote(note: HTMLElement, label: string, body: HTMLElement): HTMLElement {
  const definition = asNode(create(body, 'div', ...note.childNodes), 'footnoteDefinition', { label })
  if (note.matches('p')) definition.append(create(body, 'p', ...definition.childNodes))
  const list = note.matches('li') && note.parentElement!.children.length === 1 ? note.parentElement! : undefined
  const place = list ?? note
  const before = blocksIn(body).findLast((block) => precedes(block, place) && !isBlank(block))
  if (matches(before, 'hr')) before!.remove()
  place.remove()
  return definition
}

/** Converts numbered links into footnotes, if they point to notes in the same paste. */
function readFootnotes(body: HTMLElement): void {
  const calls = all(body, 'a[href*="#"]').filter(
    (link) => NOTE_ANCHOR.test(anchorOf(link)) && MARKER.test(textOf(link)),
  )
  const anchors = new Map(all(body, '[id], a[name]').map((found) => [found.getAttribute('name') ?? found.id, found]))
  const labels = new Map<HTMLElement, string>()
  for (const call of calls) {
    if (!body.contains(call)) continue
    const name = anchorOf(call)
    const target = anchors.get(name) ?? anchors.get(name.replace(/^_/, ''))
    // Word puts the anchor in the note's first paragraph, and wraps the whole note in a `div` with a similar id.
    const holder = target?.closest<HTMLElement>('li, div[id]')
    const isWhole = holder && (holder.matches('li') || NOTE_ANCHOR.test(holder.id)) && !/notes$/i.test(holder.id)
    const note = isWhole ? holder : target?.closest<HTMLElement>('p')
    if (!note || !precedes(call, note)) {
      // The note was not pasted, so the link is dead and is removed, unless it points to a web page.
      if (/^#|#_/.test(call.getAttribute('href')!)) unwrap(call)
      continue
    }
    if (!labels.has(note)) labels.set(note, String(labels.size + 1))
    const names = [call.getAttribute('name'), call.id, call.parentElement!.id]
    for (const link of all(note, 'a[href*="#"]'))
      if (link === target || names.includes(anchorOf(link)) || /^[↩↑^]/.test(textOf(link))) link.remove()
    const raised = call.closest('sup')
    const label = labels.get(note)!
    const replaced = raised && MARKER.test(textOf(raised)) ? raised : call
    replaced.replaceWith(asNode(create(body, 'sup', label), 'footnoteReference', { label }))
  }
  body.append(...[...labels].map(([note, label]) => takeNote(note, label, body)))
}

/** Reads the footnotes in HTML pasted from word processors and web pages. */
export const pastedFootnotes: PastedHtmlRules = { afterLayout: readFootnotes }
