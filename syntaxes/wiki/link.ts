import type { Node } from 'mdast'
import { escapeRegExp, type Matched } from '../shared/matched.ts'

/** The content between `[[` and `]]`. */
export interface Target {
  /** The page or file. It is empty in a link to a heading of the same page. */
  target: string
  /** What follows the first `#`: `Heading`, `Heading#Sub` or `^block`. */
  anchor: string | null
  /** For an embed, this is its text or size. */
  alias: string | null
}

/** `[[Page#Heading|Alias]]`, or with a `linkType`, `:type::[[Page]]`. */
export interface WikiLink extends Node, Target {
  type: 'wikiLink'
  linkType?: string | null
}

/** `![[file]]`. */
interface WikiEmbed extends Node, Target {
  type: 'wikiEmbed'
}

declare module 'mdast' {
  interface PhrasingContentMap {
    wikiLink: WikiLink
    wikiEmbed: WikiEmbed
  }
  interface RootContentMap {
    wikiLink: WikiLink
    wikiEmbed: WikiEmbed
  }
}

/** What a link's brackets can hold. */
export const INSIDE = String.raw`[^[\]\n]+`

/** Reads the first `[[…]]` of some source. In a table the divider has a backslash in front. */
export function readTarget(source: string, divider: string): Target {
  const inside = source.slice(source.indexOf('[[') + 2, source.indexOf(']]')).replaceAll('\\|', '|')
  const [address, ...alias] = inside.split(divider)
  const [target, ...anchor] = address.split('#')
  return { target: target.trim(), anchor: anchor.join('#').trim() || null, alias: alias.join(divider).trim() || null }
}

/** Writes `[[…]]`. */
export function writeTarget({ target, anchor, alias }: Target, divider: string): string {
  return `[[${target}${anchor ? `#${anchor}` : ''}${alias ? divider + alias : ''}]]`
}

/** Whether `[[…]]` names neither a page nor a heading. */
export function isEmptyTarget(source: string, divider: string): boolean {
  const { target, anchor } = readTarget(source, divider)
  return !target && !anchor
}

/** The construct of `[[…]]` or `![[…]]`. `[[1]](address)` stays an ordinary link. */
export function linkConstruct(name: 'wikiLink' | 'wikiEmbed', divider: string): Matched {
  const opener = name === 'wikiLink' ? '[[' : '![['
  return {
    name,
    opener,
    body: /[^[\]\n]$/,
    after: 3,
    pattern: new RegExp(String.raw`^(${escapeRegExp(opener)})(${INSIDE})(\]\])(?!\()`),
    tokens: ['wikiMarker', 'wikiTarget', 'wikiMarker'],
    unless: ([source]) => isEmptyTarget(source, divider),
  }
}
