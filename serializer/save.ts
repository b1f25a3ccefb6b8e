import type { Node } from '@tiptap/pm/model'
import type { Labels } from '../parser/input.ts'
import { mentions } from '../parser/sections.ts'
import { nodeMapping, type Saved } from '../schema/mapping.ts'
import { openPage, type Page } from '../schema/page.ts'
import { settle } from '../schema/settle.ts'
import type { Syntax } from '../schema/syntax.ts'
import { isUnparsed } from '../schema/traits.ts'
import { MARGIN, unchangedEnds } from './blocks/abridge.ts'
import { writeChildren } from './blocks/children.ts'
import { blocksOf } from './blocks/container.ts'
import { trailOf } from './blocks/gaps.ts'
import { Checker, type WrittenBlocks } from './check.ts'
import { type Context, Effort, type Save } from './context.ts'
import { writeChecked } from './escalate.ts'
import { matchChildren } from './match.ts'
import { SourceIndex } from './source-index.ts'
import { styleOf } from './style.ts'

/** The state that a page's saves share, for as long as the document defines the same new labels. */
interface SaveCache {
  key: string
  save: Save
  checker: Checker
}

const caches = new WeakMap<Page, SaveCache>()

const startAt = (page: Page, index: number): number => page.bases[index] + page.origins[index].from
const endAt = (page: Page, index: number): number => page.bases[index] + page.origins[index].to
const gapBefore = (page: Page, index: number): string =>
  page.text.slice(index ? endAt(page, index - 1) : 0, startAt(page, index))
const indexOf = (page: Page): SourceIndex => new SourceIndex(page.origins, (index) => gapBefore(page, index))

function startSave(page: Page, labels: Labels, pasted?: Page): Save {
  const { language, scope } = page
  const rules = language.features.flatMap((syntax) => syntax.write ?? [])
  const texts = new Map<string, Page>()
  return {
    language,
    scope,
    labels,
    rules,
    style: styleOf(page, rules),
    sourceIndex: indexOf(page),
    pasted: pasted && indexOf(pasted),
    written: new WeakMap(),
    saveText(blocks, source, inner) {
      const key = `${inner.within} ${inner.blocks} ${source}`
      const text = texts.get(key) ?? openPage(source, language, { scope: { ...scope, ...inner }, labels })
      texts.set(key, text)
      return saveBlocks(text, language.schema.topNodeType.create(null, blocks))
    },
  }
}

const labelsByBlock = new WeakMap<Node, string[]>()

function definedIn(block: Node): string[] {
  let labels = labelsByBlock.get(block)
  if (!labels) {
    labels = block.isTextblock ? [] : block.children.flatMap(definedIn)
    const own = nodeMapping(block)?.defines?.(block)
    if (own !== undefined) labels.push(own)
    labelsByBlock.set(block, labels)
  }
  return labels
}

function cacheFor(page: Page, added: Labels, pasted?: Page): SaveCache {
  const key = [...added].join('\n')
  const known = caches.get(page)
  if (known?.key === key && !pasted) return known
  const save = startSave(page, new Set([...page.labels, ...added]), pasted)
  const cache = { key, save, checker: new Checker(save) }
  if (!pasted) caches.set(page, cache)
  return cache
}

/** Applies each syntax's `prepare` to the blocks between the unchanged ones at the start and the end. */
function prepared(page: Page, doc: Node, blocks: readonly Node[], start: number, end: number): readonly Node[] {
  const edited = blocks.slice(start, blocks.length - end)
  const opened = page.origins.slice(start, page.origins.length - end).map(({ node }) => node)
  const prepare = (block: Node, { write }: Syntax): Node => write?.prepare?.(block, { doc, opened }) ?? block
  const ready = edited.map((block) => page.language.features.reduce(prepare, block))
  return ready.every((block, at) => block === edited[at])
    ? blocks
    : [...blocks.slice(0, start), ...ready, ...blocks.slice(blocks.length - end)]
}

function saveBlocks(page: Page, doc: Node, pasted?: Page): Saved {
  const given = blocksOf(doc)
  const { text } = page
  const [start, end] = unchangedEnds(given, page.origins)
  const all = prepared(page, doc, given, start, end)
  if (start === all.length && start === page.origins.length) return { text }
  const bom = text.startsWith('\uFEFF') ? '\uFEFF' : ''
  if (!all.length) return { text: bom }

  const added = new Set(
    all
      .slice(start, all.length - end)
      .flatMap(definedIn)
      .filter((label) => !page.labels.has(label)),
  )
  // A new definition can turn brackets anywhere into a link.
  const [skipped, skippedAtEnd] = [start, end].map((count) => (added.size ? 0 : Math.max(0, count - MARGIN)))
  const blocks = all.slice(skipped, all.length - skippedAtEnd)
  const origins = page.origins.slice(skipped, page.origins.length - skippedAtEnd)
  const { save, checker } = cacheFor(page, added, pasted)
  const { eol } = save.style
  const context: Context = { save, effort: Effort.splice, parent: doc.type, isFirst: true, relatedSources: [] }
  const matches = matchChildren(origins, blocks, context)
  const layout = {
    parent: doc,
    origins,
    eol,
    firstPrefix: '',
    hasEarlier: skipped > 0,
    gapBefore: (index: number) => gapBefore(page, skipped + index),
  }

  const head = matches[0].slot === 0 ? layout.gapBefore(0) : bom
  const last = origins.length - 1
  const endOfLast = last < 0 ? text.length : endAt(page, skipped + last)
  const endOfTail = skippedAtEnd ? startAt(page, skipped + last + 1) : text.length
  const ending = last < 0 && page.scope.within === 'start' ? eol : text.slice(endOfLast, endOfTail)
  const final = matches[matches.length - 1]
  const tail = final.slot === last ? ending : trailOf(final) + ending.replace(/^[ \t]+/, '')

  function write(efforts: number[]): WrittenBlocks {
    const parts = writeChildren(matches, { ...layout, effortAt: (at) => efforts[at] }, context)
    parts[0].gap = head + parts[0].gap
    for (const part of added.size ? parts : []) part.isTouched ||= mentions(part.written.text, added)
    parts[parts.length - 1].isTouched ||= final.index !== last
    return { nodes: blocks, parts, tail }
  }

  checker.nextSave()
  const { parts, failed } = writeChecked(write, matches, checker)
  let result = skipped ? text.slice(0, endAt(page, skipped - 1)) : ''
  for (const part of parts) result += part.gap + part.written.text
  result += tail + text.slice(endOfTail)

  // Unparsed source can legitimately parse differently next to other blocks, so a failure near it is not reported.
  const at = failed.find((index) => !blocks.slice(Math.max(0, index - 1), index + 2).some(isUnparsed))
  if (at === undefined) return { text: result }
  const sample = JSON.stringify(parts[at].written.text.slice(0, 80))
  return { text: result, problem: `A ${blocks[at].type.name} cannot be written so that it reopens the same: ${sample}` }
}

/**
 * Serializes a document, reusing the page's source wherever it still has the same meaning.
 *
 * @param pasted Markdown that has just been inserted into the document, which keeps its own spelling.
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
