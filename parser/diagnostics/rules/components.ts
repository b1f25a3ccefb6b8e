import { toString } from 'mdast-util-to-string'
import { BLANK_LINE } from '../../lines.ts'
import { childrenOf, type Element } from '../../nodes.ts'
import { endOf, startOf } from '../../position.ts'
import { isElement, propsOf } from '../../props.ts'
import { INLINE_COMPONENTS, isComponentName } from '../../tag-names.ts'
import { BUILT_IN } from '../built-in.ts'
import type { Place } from '../place.ts'
import { ELEMENTS, fix, type Fix, on, type Rule } from '../rule.ts'
import { holdsMarkdown, tagsOf } from '../spelling.ts'

const COMMENTS = ['jsxComment', 'htmlComment']
const BLOCK_MARKER = /^(?:\d{1,9}[.)](?= |$)|[-+*](?= |$)|#{1,6} |>)/
/** An escape that keeps text from being Markdown, and so is missed when it is lost. */
const ESCAPED_PAIR = /\\([*_`~]).*\\\1|\\\[.*\]\\?\(/

function toPair(element: Element, place: Place): Fix | undefined {
  const { term, label, href } = propsOf(element)
  const text = element.name === 'Glossary' ? term : (label ?? href)
  const source = place.source()
  if (typeof text !== 'string' || /[<{*`[\\\n]/.test(text) || !source.text.endsWith('>')) return
  const end = source.range(source.text.slice(0, source.text.lastIndexOf('/')).trimEnd().length, source.text.length)
  return fix('Give it a closing tag', place.replace(end, `>${text}</${element.name}>`))
}

function toPlainLink(element: Element, place: Place): Fix | undefined {
  const { opener, closer } = tagsOf(element, place)
  if (element.name !== 'Anchor' || !closer) return
  return fix(
    'Use an <a> tag',
    place.replace(place.source(opener).range(0, '<Anchor'.length), '<a'),
    place.replace(closer, '</a>'),
  )
}

/** Where components and HTML elements stand, and what they hold. */
export const componentRules: Rule[] = [
  on(ELEMENTS, (node, place) => {
    const name = node.name ?? ''
    if (!isComponentName(name) || BUILT_IN.has(name)) return
    const at = tagsOf(node, place).opener
    const message = `This project has no component named ${name}, so ReadMe leaves it out with all that it holds.`
    // ReadMe once had a `TutorialTile`, so pages use it without defining it.
    place.ask(
      (page) =>
        !(page.defines('components', name) ?? name !== 'TutorialTile') && { code: 'unknown-component', at, message },
    )
  }),

  on(['mdxJsxTextElement'], (node, place) => {
    if (node.name !== 'Anchor' && node.name !== 'Glossary') return
    if (!node.data?.paired && place.next) {
      const message = `A self-closed <${node.name} /> swallows the rest of its paragraph.`
      place.report('self-closed-inline', node, message, toPair(node, place))
    }
    const [first] = node.children
    const isReread =
      (first?.type === 'text' && BLOCK_MARKER.test(first.value)) ||
      ESCAPED_PAIR.test(place.source().text.slice(0, 1000))
    if (!first || !isReread) return
    const message = `ReadMe reads the text of <${node.name}> as Markdown a second time, so this turns into formatting.`
    place.report(
      'reparsed-text',
      [startOf(first), endOf(node.children.at(-1) ?? first)],
      message,
      toPlainLink(node, place),
    )
  }),

  on(['mdxJsxTextElement'], (node, place) => {
    const name = node.name ?? ''
    if (!isComponentName(name) || INLINE_COMPONENTS.has(name) || place.table || !toString(node).trim()) return
    const { opener, closer } = tagsOf(node, place)
    const source = place.source([opener[1], closer?.[0] ?? opener[1]])
    const breaks = [...source.text.matchAll(/(?:\r\n?|\n)[ \t>]*/g)]
    if (!breaks.length) return
    const edits = breaks.map(({ 0: gap, index }) => place.replace(source.range(index, index + gap.length), ' '))
    const message = `<${name}> starts in a sentence and goes on to another line, so ReadMe loses some of its text.`
    place.report('multiline-inline-component', node, message, fix('Put it on one line', edits))
  }),

  on(['mdxJsxFlowElement'], (node, place) => {
    const { previous, table, encodings } = place
    const name = node.name ?? ''
    const arePairs = isComponentName(name) && isElement(previous, name) && previous.data?.paired && node.data?.paired
    if (!arePairs || table || encodings.length || !place.section.isOneLine(endOf(previous), startOf(node))) return
    const mend = fix('Start a new line', place.replace([endOf(previous), startOf(node)], place.newline()))
    const message = `Two <${name}> on one line end up one inside the other.`
    place.report('components-on-one-line', tagsOf(node, place).opener, message, mend)
  }),

  on(['mdxJsxFlowElement'], (node, place) => {
    if (node.name !== 'Tabs') return
    const children = childrenOf(node)
    // What follows an unclosed `<Tab>` is reported with that.
    if (children.some((child) => child.type === 'raw')) return
    for (const child of children) {
      if (isElement(child, 'Tab') || COMMENTS.includes(child.type) || child.type === 'mdxFlowExpression') continue
      place.report('content-outside-tab', child, 'This is in <Tabs> but in no <Tab>, so it becomes a tab with no name.')
    }
  }),

  on(['mdxJsxFlowElement'], (node, place) => {
    const { parent, section, next } = place
    if ((node.name !== 'summary' && node.name !== 'figure') || place.table || place.encodings.length) return
    if (!section.isOneLine(startOf(node), endOf(node)) || !holdsMarkdown(node.children)) return
    if (node.name === 'summary') {
      if (place.index || !isElement(parent?.node, 'details') || !next || isElement(next)) return
      const before = section.text.slice(startOf(parent.node), startOf(node))
      if (BLANK_LINE.test(before) || !/[\r\n]/.test(before)) return
    }
    const message = `Markdown is not read in this <${node.name}>, so it shows as typed. HTML tags such as <b> work.`
    place.report('unread-markdown', node, message)
  }),
]
