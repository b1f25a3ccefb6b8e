import type { Node } from '@tiptap/pm/model'
import { identifierOf } from '../extensions/label.ts'
import type { Labels } from '../parser/reading.ts'
import { mentions } from '../parser/sections.ts'
import { openPage, type Page } from '../schema/page.ts'
import { settle } from '../schema/settle.ts'
import { writeChildren } from './blocks/children.ts'
import { blocksOf } from './blocks/container.ts'
import { trailOf } from './blocks/gaps.ts'
import { Checker, type Draft } from './check.ts'
import { type Context, Effort, type Save } from './context.ts'
import { sourcesIn, writeChecked } from './escalate.ts'
import { Library } from './library.ts'
import { matchChildren } from './match.ts'
import { styleOf } from './style.ts'

/** A document as Markdown. */
export interface Saved {
  text: string
  /** Why the text may not reopen as the document. It is then the nearest that could be written. */
  problem?: string
}

/** What a page's saves share, for as long as the document defines the same new labels. */
interface Session {
  key: string
  save: Save
  checker: Checker
}

const sessions = new WeakMap<Page, Session>()

const startAt = (page: Page, index: number): number => page.bases[index] + page.origins[index].from
const endAt = (page: Page, index: number): number => page.bases[index] + page.origins[index].to
const gapBefore = (page: Page, index: number): string =>
  page.text.slice(index ? endAt(page, index - 1) : 0, startAt(page, index))
const libraryOf = (page: Page): Library => new Library(page.origins, (index) => gapBefore(page, index))

function startSave(page: Page, labels: Labels, pasted?: Page): Save {
  const { language, scope } = page
  const texts = new Map<string, Page>()
  return {
    language,
    scope,
    labels,
    style: styleOf(page),
    library: libraryOf(page),
    pasted: pasted && libraryOf(pasted),
    written: new WeakMap(),
    saveText(blocks, source, inner) {
      const key = `${inner.within} ${inner.blocks} ${source}`
      const text = texts.get(key) ?? openPage(source, language, { scope: { ...scope, ...inner }, labels })
      texts.set(key, text)
      return saveBlocks(text, language.schema.topNodeType.create(null, blocks)).text
    },
  }
}

const labelsByBlock = new WeakMap<Node, string[]>()

function definedIn(block: Node): string[] {
  let labels = labelsByBlock.get(block)
  if (!labels) {
    const { name } = block.type
    labels = block.isTextblock ? [] : block.children.flatMap(definedIn)
    if (name === 'definition' || name === 'footnoteDefinition')
      labels.push((name === 'definition' ? '' : '^') + identifierOf(block.attrs.label))
    labelsByBlock.set(block, labels)
  }
  return labels
}

function sessionFor(page: Page, added: Labels, pasted?: Page): Session {
  const key = [...added].join('\n')
  const known = sessions.get(page)
  if (known?.key === key && !pasted) return known
  const save = startSave(page, new Set([...page.labels, ...added]), pasted)
  const session = { key, save, checker: new Checker(save) }
  if (!pasted) sessions.set(page, session)
  return session
}

function saveBlocks(page: Page, doc: Node, pasted?: Page): Saved {
  const blocks = blocksOf(doc)
  const { origins, text } = page
  if (blocks.length === origins.length && blocks.every((block, index) => block.eq(origins[index].node))) return { text }
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  if (!blocks.length) return { text: bom }

  const opened = new Set(origins.map((origin) => origin.node))
  const added = new Set(
    blocks.flatMap((block) => (opened.has(block) ? [] : definedIn(block))).filter((label) => !page.labels.has(label)),
  )
  const { save, checker } = sessionFor(page, added, pasted)
  const context: Context = { save, effort: Effort.splice, parent: 'doc', isFirst: true, lenders: [] }
  const matches = matchChildren(origins, blocks, context)
  const head = matches[0].slot === 0 ? gapBefore(page, 0) : bom
  const layout = {
    parent: doc,
    origins,
    eol: save.style.eol,
    gapBefore: (index: number) => gapBefore(page, index),
    firstPrefix: '',
  }

  const last = origins.length - 1
  const ending = last < 0 ? (page.scope.within === 'start' ? save.style.eol : '') : text.slice(endAt(page, last))
  const final = matches[matches.length - 1]
  const tail = final.slot === last ? ending : trailOf(final) + ending.replace(/^[ \t]+/, '')

  function write(efforts: number[]): Draft {
    const parts = writeChildren(matches, { ...layout, effortAt: (at) => efforts[at] }, context)
    parts[0].gap = head + parts[0].gap
    // A new definition can turn brackets anywhere into a link.
    for (const part of added.size ? parts : []) part.isTouched ||= mentions(part.written.text, added)
    parts[parts.length - 1].isTouched ||= final.index !== last
    return { nodes: blocks, parts, tail }
  }

  checker.nextSave()
  const { parts, failed } = writeChecked(write, matches, checker)
  let result = ''
  for (const part of parts) result += part.gap + part.written.text
  result += tail

  // Broken source may rightly come to mean something else beside other blocks.
  const at = failed.find((index) => !blocks.slice(Math.max(0, index - 1), index + 2).flatMap(sourcesIn).length)
  if (at === undefined) return { text: result }
  return {
    text: result,
    problem: `A ${blocks[at].type.name} cannot be written so that it reopens the same: ${JSON.stringify(parts[at].written.text.slice(0, 80))}`,
  }
}

/**
 * Writes a document, borrowing the spelling of a page wherever that still says the same.
 *
 * @param pasted Markdown that has just been put into the document, which keeps its own spelling.
 */
export function savePage(page: Page, doc: Node, pasted?: Page): Saved {
  if (doc.eq(page.doc)) return { text: page.text }
  const { nodes, unmapped } = settle(doc, page.language.schema)
  const saved = saveBlocks(page, nodes[0], pasted)
  if (!unmapped.length) return saved
  return {
    ...saved,
    problem: `Markdown cannot hold ${unmapped.map((name) => `'${name}'`).join(' or ')}: it needs an \`mdast\` mapping.`,
  }
}
