import type { ListItem, Node, Nodes, RootContent } from 'mdast'
import { LINE, type Matched } from '../shared/matched.ts'
import { INSIDE, isEmptyTarget, readTarget, type Target } from './link.ts'

/** `:type::[[Page]]` on a line of its own, with any number of targets. */
export interface WikiAttribute extends Node {
  type: 'wikiAttribute'
  linkType: string
  targets: Target[]
}

declare module 'mdast' {
  interface BlockContentMap {
    wikiAttribute: WikiAttribute
  }
  interface RootContentMap {
    wikiAttribute: WikiAttribute
  }
}

const TYPE = String.raw`(:)( ?[\p{L}\p{N}][\p{L}\p{N} _-]{0,80})(:: *)`
const LINK = String.raw`\[\[${INSIDE}\]\]`
const TYPE_TOKENS = ['wikiMarker', 'wikiTypeName', 'wikiMarker']

/** The type that some source starts with. */
export const readType = (source: string): string => source.slice(1, source.indexOf('::')).trim()

const linksIn = (source: string): string[] => source.match(new RegExp(LINK, 'g')) ?? []

/** The targets of all the links in some source. */
export function readTargets(source: string, divider: string): Target[] {
  return linksIn(source).map((link) => readTarget(link, divider))
}

/** An inline `:type::[[Page]]`. Its type cannot contain spaces, or `:smile: and so::[[on]]` would match. */
export function typedLinkConstruct(divider: string): Matched {
  return {
    name: 'wikiTypedLink',
    opener: ':',
    gate: { opener: ':', body: /[^:\s]$/, after: 5, longest: 90, pattern: /^:[^:]+:: ?\[\[/ },
    body: /[^\]\n]$/,
    after: 3,
    longest: 300,
    pattern: new RegExp(String.raw`^(:)([\p{L}\p{N}][\p{L}\p{N}_-]{0,80})(:: ?\[\[)(${INSIDE})(\]\])(?!\()`, 'u'),
    tokens: [...TYPE_TOKENS, 'wikiTarget', 'wikiMarker'],
    unless: ([source]) => isEmptyTarget(source, divider),
  }
}

/** The line of an attribute. Inside a paragraph it is a typed link. */
export function attributeConstruct(divider: string): Matched {
  return {
    name: 'wikiAttribute',
    opener: ':',
    body: LINE,
    pattern: new RegExp(`^${TYPE}(${LINK}(?: *, *${LINK})* *)?$`, 'u'),
    tokens: [...TYPE_TOKENS, 'wikiTarget'],
    starts: ({ interrupt }) => !interrupt,
    unless: ([source]) => linksIn(source).some((link) => isEmptyTarget(link, divider)),
  }
}

function targetOf({ children: [block, more], checked }: ListItem): Target | undefined {
  const [link, rest] = block?.type === 'paragraph' && !more && checked === null ? block.children : []
  if (link?.type !== 'wikiLink' || rest || link.linkType) return
  return { target: link.target, anchor: link.anchor, alias: link.alias }
}

/** Merges a list of links into the attribute on the line above it, if that attribute has no targets. */
export function takeLists(parent: Nodes): void {
  if (!('children' in parent) || parent.type === 'paragraph') return
  const kept: RootContent[] = []
  for (const node of parent.children) {
    const last = kept.at(-1)
    const isOpen = last?.type === 'wikiAttribute' && !last.targets.length
    const touches = isOpen && node.position!.start.line === last.position!.end.line + 1
    const targets = touches && node.type === 'list' && !node.ordered ? node.children.map(targetOf) : [undefined]
    if (isOpen && targets.every((target) => !!target)) {
      Object.assign(last, { targets, position: { start: last.position!.start, end: node.position!.end } })
      continue
    }
    takeLists(node)
    kept.push(node)
  }
  Object.assign(parent, { children: kept })
}
