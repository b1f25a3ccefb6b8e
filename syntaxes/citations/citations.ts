import { InputRule } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import type { Syntax, SyntaxField, SyntaxPicker, SyntaxView } from '../index.ts'
import { atom } from '../shared/nodes.ts'
import { byOpener, fromSource } from '../shared/matched.ts'
import { typedWord } from '../shared/typed-word.ts'
import {
  BEFORE_KEY,
  bracketed,
  type Citation,
  type CitationItem,
  IN_TEXT,
  LOCATOR,
  PLAIN_KEY,
  readCitation,
  writeCitation,
} from './citation.ts'

/** A work in the host's bibliography. */
export interface BibliographyEntry {
  key: string
  /** What the picker shows under the key, such as the author, year and title. */
  description?: string
}

/** The options of `citations`. */
export interface CitationsOptions {
  /** Whether `@[key]` is read too. @default false */
  atBracket?: boolean
  /** Finds works for the picker that `@` opens. */
  search?(query: string): BibliographyEntry[] | Promise<BibliographyEntry[]>
}

const itemOf = (key: string): CitationItem => ({ key, prefix: '', suffix: '', suppressAuthor: false })
const isInBrackets = (line: string): boolean => /\[[^\]]*$/.test(line)

const IS_LOCATOR = new RegExp(`^(?:${LOCATOR})?$`)

/** Whether a citation can be written in the in-text form, without brackets. */
const fitsInText = ([item, more]: CitationItem[]): boolean =>
  !more && !item.prefix && IS_LOCATOR.test(item.suffix) && !item.suppressAuthor

const CitationNode = atom({
  name: 'citation',
  defaults: { items: [itemOf('key')], inText: false },
  source: writeCitation,
}).extend({
  mdast: {
    from: ['citation'],
    read: (node) => ({ attrs: node }),
    write: ({ attrs, type }) =>
      ({ ...attrs, type: 'citation', braces: !!type.schema.nodes.tag }) as unknown as Citation,
    settle(node) {
      const { items, inText } = node.attrs
      if (!items.length) return null
      return inText && !fitsInText(items) ? node.type.create({ items, inText: false }) : node
    },
  },
})

const CitationTyping = typedWord({
  node: 'citation',
  markers: ['@'],
  pattern: new RegExp(`(?<!${BEFORE_KEY.source})@(${PLAIN_KEY})`, 'gu'),
  read: ([, key], before) => (isInBrackets(before) ? undefined : { items: [itemOf(key)], inText: true }),
  grow: ({ attrs: { inText, items } }, letter) =>
    inText && !items[0].suffix ? { items: [itemOf(items[0].key + letter)] } : undefined,
}).extend({
  // Typing brackets that contain a number after an in-text citation makes them its locator.
  addInputRules: () => [
    new InputRule({
      find: new RegExp(String.raw` \[(?=[^\]]*\d)(${LOCATOR})\]$`),
      handler({ state: { tr }, range, match }) {
        const { type, attrs } = tr.doc.resolve(range.from).nodeBefore ?? {}
        if (type?.name !== 'citation' || !attrs?.inText || attrs.items[0].suffix) return null
        const items = [{ ...attrs.items[0], suffix: match[1].trim() }]
        tr.delete(range.from, range.to).setNodeAttribute(range.from - 1, 'items', items)
      },
    }),
  ],
})

function fields({ attrs }: Node): SyntaxField[] {
  const items: CitationItem[] = attrs.items
  const withItems = (next: CitationItem[]) => ({ items: next, inText: attrs.inText && fitsInText(next) })
  const changeKeys = (text: string) => {
    const keys = text
      .split(/[\s;]+/)
      .map((key) => key.replace(/^@/, ''))
      .filter(Boolean)
    // A key that is being retyped keeps its prefix and suffix.
    const old = (key: string, at: number) =>
      items.find((item) => item.key === key) ?? (keys.length === items.length ? items[at] : itemOf(key))
    return keys.length ? withItems(keys.map((key, at) => ({ ...old(key, at), key }))) : 'Give at least one key.'
  }
  const ofItem = (item: CitationItem, at: number): SyntaxField[] => {
    const change = (part: Partial<CitationItem>) => withItems(items.with(at, { ...item, ...part }))
    const named = (label: string) => (items.length > 1 ? `${label} (${at + 1})` : label)
    return [
      { label: named('Prefix'), value: item.prefix, change: (text: string) => change({ prefix: text.trim() }) },
      { label: named('Suffix'), value: item.suffix, change: (text: string) => change({ suffix: text.trim() }) },
      {
        label: named('Leave out the author'),
        value: item.suppressAuthor,
        change: (suppressAuthor: boolean) => change({ suppressAuthor }),
      },
    ]
  }
  const inText = {
    label: 'Part of the sentence',
    value: !!attrs.inText,
    change(value: boolean) {
      // `[@key, p. 3]` is `@key [p. 3]` in the text.
      const locator = items[0].suffix.replace(/^, ?/, '')
      return { inText: value, items: [{ ...items[0], suffix: value || !locator ? locator : `, ${locator}` }] }
    },
  }
  return [
    { label: 'Keys', value: items.map(({ key }) => key).join('; '), change: changeKeys },
    ...items.flatMap(ofItem),
    ...(fitsInText(items) ? [inText] : []),
  ]
}

const view: SyntaxView = {
  node: 'citation',
  label: 'Citation',
  draw({ attrs }, { face }) {
    face.classList.add('rme-chip', 'rme-citation')
    face.append(writeCitation(attrs as Citation))
  },
  fields,
}

function picker(search: NonNullable<CitationsOptions['search']>): SyntaxPicker {
  return {
    trigger: '@',
    search: async (query, before) =>
      (/\s/.test(query) ? [] : await search(query)).map(({ key, description }) => ({
        label: key,
        description,
        markdown: writeCitation({ type: 'citation', items: [itemOf(key)], inText: isInBrackets(before) }),
      })),
  }
}

/** Pandoc's citations: `[see @key, p. 3; -@other]`, and `@key` in the text. */
export function citations({ atBracket = false, search }: CitationsOptions = {}): Syntax {
  const read = (source: string) => readCitation(source)!
  return {
    name: 'citations',
    micromark: { text: byOpener(bracketed('['), ...(atBracket ? [bracketed('@[')] : []), ...IN_TEXT) },
    fromMarkdown: fromSource({ citation: read, bareCitation: read }),
    toMarkdown: { handlers: { citation: writeCitation } },
    extensions: [CitationNode, CitationTyping],
    inserts: [{ label: 'Citation', description: 'A work from the bibliography', markdown: search ? '@' : '[@key]' }],
    pickers: search && [picker(search)],
    views: [view],
    html: { citation: ({ attrs }) => ['span', { class: 'rme-chip rme-citation' }, writeCitation(attrs as Citation)] },
  }
}
