import { nameToEmoji } from 'gemoji'
import type { RootContent } from 'mdast'
import { leadingEmoji, themeOfIcon } from '../../callout-themes.ts'
import { type Callout, childrenOf, walk } from '../../nodes.ts'
import { endOf, startOf } from '../../position.ts'
import { isElement, propsOf, takeFlag } from '../../props.ts'
import { isComponentName } from '../../tag-names.ts'
import type { TextEdit } from '../diagnostic.ts'
import type { Place } from '../place.ts'
import { fix, type Fix, on, type Rule } from '../rule.ts'
import { onText } from '../spelling.ts'
import { attributesOf } from './attributes.ts'

/** The emoji that say what GitHub's alerts do. */
const ALERTS: Record<string, string> = { NOTE: '📘', TIP: '👍', IMPORTANT: '📘', WARNING: '🚧', CAUTION: '🛑' }

const isSelfClosed = (node: RootContent): boolean => isElement(node) && isComponentName(node.name) && !node.data?.paired

/** The edits that take a quote's own marker off each of its lines after the first. */
function unquoteRest(place: Place, indent = ''): TextEdit[] {
  const source = place.source()
  const outer = place.margin.split('>').length - 1
  const marker = new RegExp(`([\\r\\n](?:[ \\t]*>){${outer}}[ \\t]*)> ?(?=(.?))`, 'g')
  return [...source.text.matchAll(marker)].map(({ 0: all, 1: kept, 2: next, index }) =>
    place.replace(source.range(index + kept.length, index + all.length), next && indent),
  )
}

/** The heading that the rest of an emoji's line makes. */
function titleOf({ children: [first], position }: Callout, place: Place): RootContent | undefined {
  if (first?.type !== 'heading') return
  return /[\r\n]/.test(place.source([startOf({ position }), startOf(first)]).text) ? undefined : first
}

function toComponent(callout: Callout, title: RootContent, place: Place): Fix | undefined {
  const { text } = place.source()
  // A component's body sees no definitions from outside, and fails on a lone brace.
  let isSafe = !place.encodings.length
  walk(callout, (node) => {
    if (node.type.endsWith('Reference') || (node.type === 'text' && /\{|\*\*/.test(node.value))) isSafe = false
    if ((node.type === 'strong' || node.type === 'emphasis') && /^[*_]+ | [*_]+$/.test(place.source(node).text))
      isSafe = false
  })
  if (!isSafe || /[\r\n]/.test(place.source(title).text) || !text.startsWith('>')) return
  const hashes = place.source(title).text.startsWith('#') ? '' : '### '
  const opener = `<Callout icon="${callout.icon}" theme="${themeOfIcon(callout.icon)}">${place.newline()}  ${hashes}`
  return fix(
    'Write it as <Callout>',
    place.replace([startOf(callout), startOf(title)], opener),
    unquoteRest(place, '  '),
    place.insert(endOf(callout), `${place.newline()}</Callout>`),
  )
}

/** Whether ReadMe finds no text in a node. */
function isTextless(node: RootContent): boolean {
  if (node.type === 'magicBlock') return node.blockType === 'html'
  if (node.type === 'paragraph') return node.children.every(isTextless)
  return node.type === 'thematicBreak' || (isElement(node) && isComponentName(node.name) && !node.children.length)
}

/** Whether a node stands at the very start of a quote, and if so, whether a plain emoji there would be safe. */
function quoteStartedBy(place: Place): { isPlain: boolean } | undefined {
  let isPlain = true
  for (let at: Place | undefined = place; at && !at.index; at = at.parent) {
    const type = at.parent?.node.type
    if (type === 'blockquote') return { isPlain: isPlain && !place.siblings.some(isSelfClosed) }
    if (type === 'strong' || type === 'emphasis' || type === 'heading') isPlain = false
    else if (type !== 'paragraph') return
  }
}

const NOT_A_CALLOUT = 'This is a plain quote. A callout starts with an unformatted emoji character and a space.'

/** Callouts and quotes. */
export const calloutRules: Rule[] = [
  on(['callout'], (node, place) => {
    const title = titleOf(node, place)
    if (!title) return
    let mend: Fix | false | undefined
    walk(title, (inner) => {
      if (!isElement(inner) || !isSelfClosed(inner)) return
      // Each fix holds the whole callout, so only the first has one.
      mend = mend === undefined ? (toComponent(node, title, place) ?? false) : false
      const message = `<${inner.name} /> in the title of this kind of callout makes the whole page fail.`
      place.report('component-in-callout-title', inner, message, mend)
    })
    const [first] = childrenOf(title)
    const startsBlock = first?.type === 'text' && !first.data?.guarded && /^(?:#|[-+*] |>)/.test(first.value)
    const isNumber = /^#\d/.test(place.source(title).text)
    if (!startsBlock && !isNumber) return
    const message = 'ReadMe reads the start of this title as a heading, list or quote marker, even when it is escaped.'
    place.report('callout-title-markup', title, message, startsBlock && !mend && toComponent(node, title, place))
  }),

  on(['mdxJsxFlowElement'], (node, place) => {
    if (node.name !== 'Callout' || !node.children.length || !takeFlag(propsOf(node), 'empty')) return
    const [first] = node.children
    if (first.type === 'heading' && !first.children.length) return
    const flags = attributesOf(node).filter(({ name }) => name === 'empty')
    const mend = fix(
      'Remove “empty”',
      flags.map((flag) =>
        place.replace([startOf(flag) - Number(place.section.text[startOf(flag) - 1] === ' '), endOf(flag)], ''),
      ),
    )
    place.report(
      'hidden-callout-content',
      flags[0],
      '“empty” hides the first block of this callout from readers.',
      mend,
    )
  }),

  on(['blockquote'], (node, place) => {
    if (!node.children.every(isTextless)) return
    // The quote round it would be left with no text in its turn.
    const canMend = place.siblings.length > 1 || place.parent?.node.type !== 'blockquote'
    if (!node.children.length) {
      const mend = canMend && fix('Remove it', place.replace(node, ''))
      return place.report('empty-block', node, 'An empty quote shows as a “>”.', mend)
    }
    const source = place.source()
    const marker = source.range(0, source.text.startsWith('> ') ? 2 : 1)
    const mend = canMend && fix('Take it out of the quote', place.replace(marker, ''), unquoteRest(place))
    const message = 'ReadMe shows a “>” in place of a quote with no text, so this is lost.'
    place.report('quote-without-text', node, message, mend)
  }),

  on(['text', 'emoji'], (node, place) => {
    const start = !node.data?.guarded && quoteStartedBy(place)
    const icon = start && (node.type === 'emoji' ? nameToEmoji[node.name] : leadingEmoji(node.value))
    if (!icon || themeOfIcon(icon) === 'default') return
    const source = place.source()
    if (node.type === 'text' && !source.text.startsWith(icon)) return
    const at = source.range(0, node.type === 'emoji' ? source.text.length : icon.length)
    const isSpaced = /\s/.test(place.section.text.charAt(at[1]))
    place.report(
      'not-a-callout',
      at,
      NOT_A_CALLOUT,
      start.isPlain && fix('Make it a callout', place.replace(at, isSpaced ? icon : `${icon} `)),
    )
  }),

  onText(/^\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)\](?=\s|$)/gi, ({ match, range, isEscaped }, place) => {
    if (isEscaped(0) || !quoteStartedBy(place)?.isPlain) return
    const [, kind] = match
    const title = `${ALERTS[kind.toUpperCase()]} ${kind[0].toUpperCase()}${kind.slice(1).toLowerCase()}`
    place.report('not-a-callout', range(), NOT_A_CALLOUT, fix('Make it a callout', place.replace(range(), title)))
  }),
]
