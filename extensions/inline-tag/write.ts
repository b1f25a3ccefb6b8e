import type { MdxJsxFlowElement, MdxJsxTextElement } from 'mdast-util-mdx-jsx'
import type { Info, State } from 'mdast-util-to-markdown'
import type { Element } from '../../parser/nodes.ts'
import { BLOCK_TAGS, isComponentName, VOID_TAGS } from '../../parser/tag-names.ts'
import { asVerbatim } from '../../serializer/handlers/verbatim.ts'
import { tagStart } from '../../serializer/tag.ts'

/** Elements that contain only text. ReadMe would wrap the text in a paragraph if it were on a line of its own. */
const TEXT_HOLDERS = /^(?:p|h[1-6]|summary|li|dt|dd|caption|figcaption|title|legend)$/

const startOfTag = (element: Element): string => element.data?.tagStart ?? tagStart(element)

function writeEmpty(element: Element): string {
  const name = element.name ?? ''
  // In ReadMe a self-closed `Anchor` or `Glossary` swallows the rest of its paragraph. A JSX fragment cannot be
  // self-closed.
  const closesItself =
    VOID_TAGS.has(name) ||
    (!element.data?.paired &&
      (element.type === 'mdxJsxFlowElement' || isComponentName(name)) &&
      !/^(?:Anchor|Glossary|)$/.test(name))
  if (closesItself) return `${startOfTag(element)} />`
  // An inline element is parsed as a block only if its tags are on separate lines.
  const between = element.type === 'mdxJsxFlowElement' && !BLOCK_TAGS.has(name) ? '\n' : ''
  return `${startOfTag(element)}>${between}</${name}>`
}

/** Writes a component or HTML container: each tag on a line of its own, and the body indented evenly. */
export function writeFlowElement(element: MdxJsxFlowElement, _: unknown, state: State, info: Info): string {
  const [first, second] = element.children
  const name = element.name ?? ''
  if (element.data?.body) return `${startOfTag(element)}>${element.data.body}</${name}>`
  const body = state.containerFlow(element, info)
  if (!body) return writeEmpty(element)
  const isText = !second && (first.type === 'paragraph' || asVerbatim(first)?.block === 'paragraph')
  if (isText && TEXT_HOLDERS.test(name) && (!body.includes('\n') || first.type === 'paragraph'))
    return `${startOfTag(element)}>${body}</${name}>`
  return `${startOfTag(element)}>\n${state.indentLines(body, (line, _index, blank) => (blank ? line : `  ${line}`))}\n</${name}>`
}

/** Writes a tag in a sentence. */
export function writeTextElement(element: MdxJsxTextElement, _: unknown, state: State, info: Info): string {
  const exit = state.enter('phrasing')
  const content = state.containerPhrasing(element, { ...info, before: '>', after: '<' })
  exit()
  return content ? `${startOfTag(element)}>${content}</${element.name}>` : writeEmpty(element)
}
