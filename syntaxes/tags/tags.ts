import type { Node } from 'mdast'
import { codes } from 'micromark-util-symbol'
import type { Construct } from 'micromark-util-types'
import type { Syntax, SyntaxPicker } from '../index.ts'
import { atom } from '../shared/nodes.ts'
import { link, textField } from '../shared/drawing.ts'
import { byOpener, follows, fromSource, escapeRegExp, type Matched, peek } from '../shared/matched.ts'
import { drawn, staticLink } from '../shared/static.ts'
import { typedWord } from '../shared/typed-word.ts'

/** A kind of tag. */
export interface TagRule {
  /** The one punctuation character that starts it. */
  marker: string
  /** What it is called in mdast and in the document, such as `mention`. */
  type: string
  /** The URL of a tag. */
  toUrl?(name: string): string | undefined
  /** The names to offer while one is typed. */
  suggest?(query: string): string[] | Promise<string[]>
}

/** The options of `tags`. */
export interface TagsOptions {
  /** @default `#` for the type `tag`, and `@` for `mention` */
  rules?: TagRule[]
  /** Whether a name may hold `.`, `+` and `@`, as in `@ann@example.com`. @default false */
  allowEmail?: boolean
}

/** `#name`, `@name`, or the like. */
interface Tag extends Node {
  type: 'tag'
  tagType: string
  marker: string
  name: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    tag: Tag
  }
  interface RootContentMap {
    tag: Tag
  }
}

const DEFAULT_RULES = [
  { marker: '#', type: 'tag' },
  { marker: '@', type: 'mention' },
]

const LETTER = String.raw`[\p{L}\p{N}\p{M}\p{Emoji_Presentation}]`
/** After one of these, a marker is inside a word or an address. */
const INSIDE = String.raw`[\p{L}\p{N}\p{M}/&?=#@$.+-]`

/** A name starts and ends with a letter or digit, and is not a number, as in `#1` or `$5`. */
function namePattern(allowEmail: boolean): string {
  const name = `${LETTER}(?:[${allowEmail ? '.+@' : ''}/_\u200C\u200D-]*${LETTER})*`
  return String.raw`(?=[\d${allowEmail ? '.' : ''}/_-]*(?!\d)${LETTER})${name}`
}

function check(rules: TagRule[]): void {
  rules.forEach(({ marker, type }, at) => {
    if (!/^[!#$%&+/:;=?@^~\u00A1-\uD7FF]$/.test(marker) || /[\p{L}\p{N}\s]/u.test(marker))
      throw new TypeError(`A tag's marker must be one punctuation character, such as '#', not '${marker}'.`)
    if (!type || rules.slice(0, at).some((rule) => rule.marker === marker || rule.type === type))
      throw new TypeError(`Each tag rule needs a marker and a type of its own, which that for '${marker}' has not.`)
  })
}

/**
 * Disables ReadMe's `#Heading` construct for a line that starts with a tag, and enables it otherwise. It never matches.
 */
function tagBeforeHeading({ pattern, ...reach }: Matched): Construct {
  return {
    partial: true,
    tokenize(effects, _ok, nok) {
      const { disable } = this.parser.constructs
      return peek(effects, reach, (ahead) => {
        const others = (disable.null ?? []).filter((name) => name !== 'compactHeading')
        const isOff = pattern.test(ahead) || others.includes('headingAtx')
        disable.null = isOff ? [...others, 'compactHeading'] : others
        return nok
      })
    },
  }
}

function picker({ marker, suggest }: TagRule, name: string): SyntaxPicker[] {
  const isName = new RegExp(`^${name}$`, 'u')
  const search = async (query: string) => {
    // A lone `#` more likely starts a heading.
    const names = /\s/.test(query) || (!query && marker === '#') ? [] : await suggest!(query)
    return names.filter((each) => isName.test(each)).map((each) => ({ label: marker + each, markdown: marker + each }))
  }
  return suggest ? [{ trigger: marker, search }] : []
}

/** `#tag`, `#a/b` and `@name`, in any script. */
export function tags({ rules = DEFAULT_RULES, allowEmail = false }: TagsOptions = {}): Syntax {
  check(rules)
  const name = namePattern(allowEmail)
  const inside = new RegExp(INSIDE, 'u')
  const constructs = rules.map(({ marker }): Matched => ({
    name: 'markedTag',
    opener: marker,
    body: allowEmail ? /[\w.+@/-]$|[^ -~\s]$/ : /[\w/-]$|[^ -~\s]$/,
    longest: 300,
    pattern: new RegExp(`^(${escapeRegExp(marker)})(${name})`, 'u'),
    tokens: ['markedTagMarker', 'markedTagKey'],
    starts: (context) => !follows(context, inside),
  }))
  const hash = constructs.find(({ opener }) => opener === '#')
  const ruleOf = (type: string): TagRule | undefined => rules.find((rule) => rule.type === type)
  const read = (text: string) => ({
    tagType: rules.find(({ marker }) => marker === text[0])!.type,
    name: text.slice(1),
  })
  const source = (tag: Tag): string => (ruleOf(tag.tagType)?.marker ?? '') + tag.name
  const markers = rules.map(({ marker }) => marker)

  return {
    name: 'tags',
    micromark: {
      text: byOpener(...constructs),
      flow: hash && { [codes.numberSign]: tagBeforeHeading(hash) },
      // With mentions on, `@key` is a mention, so an in-text citation needs braces.
      disable: { null: markers.includes('@') ? ['bareCitation'] : [] },
    },
    fromMarkdown: fromSource({ markedTag: (text) => ({ type: 'tag', marker: text[0], ...read(text) }) }),
    toMarkdown: { handlers: { tag: source } },
    extensions: [
      atom({ name: 'tag', defaults: { tagType: rules[0]?.type ?? 'tag', name: 'name' }, source }),
      typedWord({
        node: 'tag',
        // Above that of citations, to match the parser.
        priority: 210,
        markers,
        pattern: new RegExp(`(?<!${INSIDE})(?:${markers.map(escapeRegExp).join('|') || '[]'})${name}`, 'gu'),
        read([text], before, { doc }) {
          const mayBeCited = text[0] === '@' && doc.type.schema.nodes.citation && /\[[^\]]*$/.test(before)
          return mayBeCited ? undefined : read(text)
        },
        grow: ({ attrs }, letter) => ({ name: attrs.name + letter }),
      }),
    ],
    inserts: rules.map(({ marker, type }) => ({
      label: type[0].toUpperCase() + type.slice(1),
      markdown: `${marker}name`,
    })),
    pickers: rules.flatMap((rule) => picker(rule, name)),
    html: {
      tag(node, _, context) {
        const { tagType, name } = node.attrs
        const chip = staticLink(
          context,
          ruleOf(tagType)?.toUrl?.(name),
          { class: 'rme-chip' },
          source(node.attrs as Tag),
        )
        return drawn(node, { 'data-tag-type': tagType }, [chip])
      },
    },
    views: [
      {
        node: 'tag',
        label: 'Tag',
        draw({ attrs }, canvas) {
          canvas.dom.dataset.tagType = attrs.tagType
          canvas.face.append(link(canvas, ruleOf(attrs.tagType)?.toUrl?.(attrs.name), 'rme-chip', source(attrs as Tag)))
        },
        fields: (node) => [textField(node, 'name', 'Name')],
      },
    ],
  }
}
