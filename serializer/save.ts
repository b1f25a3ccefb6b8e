import type { Node } from '@tiptap/pm/model'
import { identifierOf } from '../extensions/label.ts'
import type { Labels } from '../parser/reading.ts'
import { mentions } from '../parser/sections.ts'
import { openPage, type Page } from '../schema/page.ts'
import { settle } from '../schema/settle.ts'
import { writeChildren } from './blocks/children.ts'
import { blocksOf } from './blocks/container.ts'
import type { Part } from './blocks/parts.ts'
import { Checker } from './check.ts'
import { type Context, Effort, type Save } from './context.ts'
import { prefixOf } from './frame.ts'
import { Library } from './library.ts'
import { type Match, matchChildren } from './match.ts'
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

/** Nodes that are source as they stand. What the writer types in one may rightly reopen as something else. */
const SOURCE_NODES = /^(?:raw|html$|inlineHtml$|esm$|expression$|inlineExpression$|frontMatter$)/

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

function holdsSource(node: Node): boolean {
  return SOURCE_NODES.test(node.type.name) || node.children.some(holdsSource)
}

/** The text of each node in a block that is source as it stands. */
function sourcesIn(node: Node | undefined): string[] {
  return !node ? [] : SOURCE_NODES.test(node.type.name) ? [node.textContent] : node.children.flatMap(sourcesIn)
}

/** Whether the writer has typed in a node that is source as it stands. */
function hasNewSource({ node, origin, isSame }: Match): boolean {
  if (isSame) return false
  const old = new Set(sourcesIn(origin?.node))
  return !!origin && sourcesIn(node).some((text) => !old.has(text))
}

/** Writes the top-level blocks, with more effort for each that does not reopen as it should. */
function writeChecked(
  write: (efforts: number[]) => Part[],
  matches: readonly Match[],
  checker: Checker,
): [Part[], failed: number[]] {
  const nodes = matches.map((match) => match.node)
  const efforts = nodes.map((): number => Effort.splice)
  const first = write(efforts)
  let parts = first
  const tries = new Map<number, number>()
  const failed = new Set<number>()

  for (;;) {
    const near = (at: number): number[] => [at - 1, at, at + 1].filter((index) => index >= 0 && index < parts.length)
    const wrong = parts.flatMap((part, at) => {
      if (!part.isTouched || near(at).some((index) => failed.has(index) || hasNewSource(matches[index]))) return []
      return checker.holds(parts, nodes, Math.max(0, at - 1), at + 2) ? [] : at
    })
    if (!wrong.length) return [parts, [...failed]]

    // A block that is wrong by itself takes the blame from its neighbours.
    const guilty = new Set(wrong.filter((at) => !checker.holds(parts, nodes, at, at + 1)))
    for (const at of wrong.filter((index) => guilty.has(index) || !near(index).some((other) => guilty.has(other)))) {
      const count = (tries.get(at) ?? 0) + 1
      tries.set(at, count)
      // After its own efforts come those of its neighbours, one of which may be an unclosed tag or fence.
      const [own, others] = ATTEMPTS[count - 1] ?? []
      if (own === undefined) failed.add(at)
      for (const index of near(at))
        efforts[index] =
          own === undefined
            ? Effort.splice
            : index === at
              ? own
              : Math.max(efforts[index] * Number(tries.has(index)), others)
    }
    parts = write(efforts)
  }
}

/** The efforts for a block that does not reopen as it should, and for its neighbours, in the order they are tried. */
const ATTEMPTS = [
  [Effort.space, Effort.splice],
  [Effort.rebuild, Effort.splice],
  [Effort.space, Effort.rebuild],
  [Effort.rewrite, Effort.splice],
  [Effort.rewrite, Effort.rewrite],
]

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
  const head = matches[0].index === 0 ? gapBefore(page, 0) : bom
  const layout = {
    parent: doc,
    gapBefore: (index: number) => gapBefore(page, index),
    firstPrefix: matches[0].index === 0 ? prefixOf(origins[0]) : '',
  }

  function write(efforts: number[]): Part[] {
    const parts = writeChildren(matches, { ...layout, efforts }, context)
    parts[0].gap = head + parts[0].gap
    // A new definition can turn brackets anywhere into a link, and the last block may be one that was not.
    for (const part of added.size ? parts : []) part.isTouched ||= mentions(part.written.text, added)
    return parts
  }

  checker.nextSave()
  const [parts, failed] = writeChecked(write, matches, checker)
  let result = ''
  for (const part of parts) result += part.gap + part.written.text
  const last = origins.length - 1
  const tail = last < 0 ? (page.scope.within === 'start' ? save.style.eol : '') : text.slice(endAt(page, last))
  result += matches[matches.length - 1].index === last ? tail : tail.replace(/^[ \t]+/, '')

  const at = failed.find((index) => !blocks.slice(Math.max(0, index - 1), index + 2).some(holdsSource))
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
