import type { RootContent } from 'mdast'
import { BLANK_LINE, endsLine } from '../../lines.ts'
import { endOf, startOf } from '../../position.ts'
import { isElement } from '../../props.ts'
import { isComponentName, isHtmlName, OPAQUE_TAGS } from '../../tag-names.ts'
import { BUILT_IN, SELF_CLOSED } from '../built-in.ts'
import type { Place } from '../place.ts'
import { ELEMENTS, fix, type Fix, on, quoted, type Range, type Rule } from '../rule.ts'
import { onText, tagsOf } from '../spelling.ts'

const nameIn = (tag: string): string => /[\w-]+/.exec(tag)?.[0] ?? ''
const nameOf = (node: RootContent): string | null =>
  node.type === 'raw' ? nameIn(node.value) : isElement(node) ? node.name : null

/** In a cell of a magic block, a lowercase tag that HTML lacks is shown as text. */
const showsAsText = (name: string, { magic }: Place): boolean =>
  magic?.blockType === 'parameters' && !isComponentName(name) && !isHtmlName(name)

function showAsText(place: Place, ...tags: (Range | undefined)[]): Fix {
  const edits = tags.flatMap((tag) => (tag ? place.replace(place.source(tag).range(0, 1), '&lt;') : []))
  return fix('Show it as text', edits)
}

/** The last block that an unclosed tag was plainly meant to hold. */
function lastHeld(name: string, { siblings, index, parent, section }: Place): RootContent | undefined {
  let last = index
  // Stopping at any other raw block keeps a run of unclosed tags linear.
  while (siblings[last + 1] && siblings[last + 1].type !== 'raw' && nameOf(siblings[last + 1]) !== name) last++
  if (parent) return last > index ? siblings[last] : undefined
  // On the page itself, only what stands directly under the tag.
  const touches =
    last > index && !BLANK_LINE.test(section.text.slice(endOf(siblings[index]), startOf(siblings[index + 1])))
  return touches ? siblings[index + 1] : undefined
}

function closeTag(name: string, place: Place): Fix | undefined {
  const { node, parent } = place
  const source = place.source()
  const label = 'Close the tag'
  if (!source.text.endsWith('>')) return
  if (SELF_CLOSED.has(name)) return fix(label, place.insert(source.start(source.text.length - 1), ' /'))
  if (node.type === 'raw') {
    const last = lastHeld(name, place)
    return last && fix(label, place.insert(endOf(last), `${place.newline()}</${name}>`))
  }
  const isMeantAsTag = BUILT_IN.has(name) && parent?.node.type === 'paragraph'
  return isMeantAsTag ? fix(label, place.insert(endOf(parent.node), `</${name}>`)) : showAsText(place, node)
}

function reportUnclosed(name: string, place: Place): void {
  const message = `<${name}> is never closed, so what follows it can go missing. It needs a </${name}>.`
  place.report('unclosed-tag', place.node, message, closeTag(name, place))
}

function reportRunningOn(name: string, at: Range, place: Place, mend?: Fix | false): void {
  // ReadMe closes what is left open in a cell.
  if (place.table || place.magic?.blockType === 'parameters') return
  place.report('unclosed-element', at, `<${name}> is never closed, so it runs on into what follows.`, mend)
}

/** Reports text such as `<key>`, which a browser takes for a tag. */
export function reportVanishing(tag: string, at: Range, place: Place, closer?: Range): void {
  const rest = /^<[A-Z][a-z]/.test(tag) ? ', and may not see the rest of the paragraph' : ''
  const message = `${quoted(tag)} is taken for a tag, so readers will not see it${rest}.`
  place.report('vanishing-tag', at, message, showAsText(place, at, closer))
}

/** Tags with no other half, and tags that name nothing. */
export const tagRules: Rule[] = [
  on(['raw', 'rawInline'], (node, place) => {
    const name = nameIn(node.value)
    if (showsAsText(name, place)) return
    if (node.reason === 'unclosed-tag') {
      const runsOn = isHtmlName(name) && !OPAQUE_TAGS.has(name)
      return runsOn
        ? reportRunningOn(name, node, place, node.value === `<${name}>` && showAsText(place, node))
        : reportUnclosed(name, place)
    }
    if (node.reason !== 'stray-closing-tag') return
    const isMarkup = isHtmlName(name) || isComponentName(name)
    const mend = isMarkup ? fix('Remove the tag', place.replace(node, '')) : showAsText(place, node)
    place.report('stray-closing-tag', node, `</${name}> closes nothing: no <${name}> is open here.`, mend)
  }),

  on(['raw', 'rawInline'], (node, place) => {
    if (node.reason !== 'unclosed-comment') return
    const isHtml = node.value.startsWith('<')
    const message = isHtml
      ? 'This comment is never closed, so it hides the rest of the page. It needs a -->.'
      : 'This comment is never closed, so readers will see it. It needs a */}.'
    // How much of a sentence was meant to be hidden cannot be told.
    const isWholeLine = node.type === 'raw' && endsLine(place.section.text, endOf(node))
    const mend = isWholeLine && fix('End the comment on this line', place.insert(endOf(node), isHtml ? ' -->' : ' */}'))
    place.report('unclosed-comment', node, message, mend)
  }),

  on(['text'], (node, place) => {
    const name = node.data?.tag
    // `<YOUR_KEY>` starts no tag.
    if (!name || showsAsText(name, place) || (name.includes('_') && !/[a-z]/.test(name))) return
    const startsBlock = !place.index && place.parent?.node.type === 'paragraph' && !place.encodings.length
    if (startsBlock && /^[A-Z].*[a-z]/.test(name)) reportUnclosed(name, place)
    else reportVanishing(node.value, node, place)
  }),

  onText(/<([a-z][a-z\d]*_\w*)>/g, ({ match, range, isEscaped }, place) => {
    if (isEscaped(0) || showsAsText(match[1], place)) return
    const message = `${quoted(match[0])} can be taken for a tag, and then readers will not see it.`
    place.report('vanishing-tag', range(), message, showAsText(place, range()))
  }),

  on(ELEMENTS, (node, place) => {
    const name = node.name ?? ''
    const isUnknown = !isHtmlName(name) && !isComponentName(name) && !showsAsText(name, place)
    if (!isUnknown && !node.data?.unclosed) return
    const { opener, closer } = tagsOf(node, place)
    if (!isUnknown) {
      const isInline = node.type === 'mdxJsxTextElement'
      return reportRunningOn(
        name,
        opener,
        place,
        isInline && fix('Close the tag', place.insert(endOf(node), `</${name}>`)),
      )
    }
    if (!node.attributes.length) return reportVanishing(`<${name}>`, opener, place, closer)
    const message = `<${name}> is not an HTML element, so ReadMe removes it with all that it holds.`
    place.report('unknown-element', opener, message, showAsText(place, opener, closer))
  }),
]
