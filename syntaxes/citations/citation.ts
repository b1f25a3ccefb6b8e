import type { Node } from 'mdast'
import { follows, type Matched } from '../shared/matched.ts'

/** One work that is cited. The prefix and suffix are Markdown, kept as written. */
export interface CitationItem {
  key: string
  prefix: string
  /** Includes the comma that separates it from the key, if there is one: `, p. 3`. */
  suffix: string
  suppressAuthor: boolean
}

/** `[see @key, p. 3; -@other]`, or when `inText`, `@key` or `@key [p. 3]`. */
export interface Citation extends Node {
  type: 'citation'
  items: CitationItem[]
  inText: boolean
}

declare module 'mdast' {
  interface PhrasingContentMap {
    citation: Citation
  }
  interface RootContentMap {
    citation: Citation
  }
}

const WORD = String.raw`[\p{L}\p{N}\p{M}_]`

/** A key that needs no braces. Punctuation is allowed only singly and inside it, except for the `://` of a URL. */
export const PLAIN_KEY = String.raw`${WORD}(?:${WORD}|[:.#$%&+?~/-](?=${WORD})|[:/](?=/))*(?<!_)`
const KEY = String.raw`\{[^{}\s]+\}|${PLAIN_KEY}`
const ITEM = new RegExp(String.raw`^(.*?)(?<![^\s(])(-?)@(${KEY})(.*)$`, 'su')

const oneLine = (text: string): string => text.replace(/\s+/g, ' ')
const unbraced = (key: string): string => key.replace(/^\{(.*)\}$/, '$1')

/** The items between a citation's brackets, if each has a key. */
function readItems(text: string): CitationItem[] | undefined {
  const matches = text.split(/;(?=[^]*@)/).map((item) => ITEM.exec(item))
  if (!matches.every((match) => !!match)) return
  return matches.map(([, prefix, dash, key, suffix]) => ({
    key: unbraced(key),
    prefix: oneLine(prefix).trim(),
    suffix: oneLine(suffix).trim(),
    suppressAuthor: !!dash,
  }))
}

/** Reads a citation in any form. */
export function readCitation(source: string): Omit<Citation, 'position'> | undefined {
  const inText = !/^@?\[/.test(source)
  const bare = inText ? source.replace(/ \[(.*)\]$/, ' $1') : source.slice(0, -1).replace('[', '').replace(/^@-/, '-@')
  const items = readItems(bare)
  return items && { type: 'citation', items, inText }
}

function writeItem({ key, prefix, suffix, suppressAuthor }: CitationItem, braces = false): string {
  const rest = /^[^,.:)]/.test(suffix) ? ` ${suffix}` : suffix
  const isPlain = !braces && new RegExp(`^${PLAIN_KEY}`, 'u').exec(key + rest)?.[0] === key
  return `${prefix && `${prefix} `}${suppressAuthor ? '-' : ''}@${isPlain ? key : `{${key}}`}${rest}`
}

/**
 * Writes a citation as Pandoc does. `braces` writes an in-text key as `@{key}`, so that it is not parsed as a mention.
 */
export function writeCitation({ items, inText, braces }: Citation & { braces?: boolean }): string {
  if (!inText) return `[${items.map((item) => writeItem(item)).join('; ')}]`
  const [{ suffix }] = items
  return writeItem({ ...items[0], suffix: '' }, braces) + (suffix && ` [${suffix}]`)
}

/** The construct of a bracketed citation. Link text that contains an `@` is not matched. */
export function bracketed(opener: '[' | '@['): Matched {
  return {
    name: 'citation',
    opener,
    body: /[^[\]]$/,
    after: 3,
    longest: 5000,
    pattern: /^(@?\[)([^[\]`]+)(\])(?!\(|\[(?!-?@))/,
    tokens: ['citationMarker', 'citationKey', 'citationMarker'],
    unless: ([source]) => !source.includes('@') || source.endsWith('\\]') || !readCitation(source),
  }
}

/** Characters after which `@key` is part of an email address or URL, and not a citation. */
export const BEFORE_KEY = /[\p{L}\p{N}\p{M}./@+-]/u

/**
 * The content of the brackets after an in-text citation. It excludes `@`, which would make them a separate citation.
 */
export const LOCATOR = String.raw`(?![\s^])[^[\]{}@\x60\\\n]+`

const inText = (name: string, opener: string, body: RegExp): Matched => ({
  name,
  opener,
  body,
  after: 2,
  longest: 500,
  pattern: new RegExp(String.raw`^(@)(${KEY})(?:( \[)(${LOCATOR})(\])(?![([]))?`, 'u'),
  tokens: ['citationMarker', 'citationKey', 'citationMarker', 'citationKey', 'citationMarker'],
  starts: (context) => !follows(context, BEFORE_KEY),
})

/** `@{key}` and `@key`. The second construct has its own name so that `tags` can disable it when mentions are on. */
export const IN_TEXT = [inText('citation', '@{', /[^{\]\n]$/), inText('bareCitation', '@', /[^@\]\n]$/)]
