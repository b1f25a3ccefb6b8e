import type { MdxJsxAttribute } from 'mdast-util-mdx-jsx'
import { decodeReference, REFERENCE } from '../character-reference.ts'
import { matchAt } from '../lines.ts'
import { span } from '../position.ts'
import { isComponentName, VOID_TAGS } from '../tag-names.ts'
import { braceEnd, bracketEnd } from './brackets.ts'
import type { Lookahead } from './lookahead.ts'

/** An opening or closing tag. */
export interface Tag {
  name: string
  /** `empty` is a self-closing tag or an HTML void element. */
  kind: 'open' | 'close' | 'empty'
  attributes: MdxJsxAttribute[]
  from: number
  to: number
}

const OPENING = /<([A-Z]\w*|[a-z][A-Za-z\d-]*)(?=[\s/>])/y
const CLOSING = /<\/([ \t]*)([A-Z]\w*|[a-z][A-Za-z\d-]*)\s*>/y
const JSX_OPENING = /<([A-Za-z_$][\w$-]*(?:[.:][\w$-]+)*(?=[\s/>{])|(?=>))/y
const JSX_CLOSING = /<\/()\s*([\w$.:-]*)\s*>/y
const END = /\s*(\/\s*)?>/y
// Browsers tolerate stray punctuation after a quoted value, as in `a="1", b="2"`, so it is skipped.
const NAME = /(?:(?<=["'])[,;"']+)?\s*([\p{L}_:@][^\s"'<>/=,{}]*|\{\.\.\.[^{}]*\})?/uy
const EQUALS = /\s*=\s*/y
const UNQUOTED = /(?:[^\s>/]|\/(?!>))*/y
const QUOTES: Record<string, RegExp> = { '"': /"/g, "'": /'/g }

/** Lowercases all-caps void elements such as `<BR>` and `<IMG>`, which are HTML. Other capitalised names are JSX. */
function elementName(name: string): string {
  const lower = name.toLowerCase()
  return name === name.toUpperCase() && VOID_TAGS.has(lower) ? lower : name
}

/** Reads the tag that starts at an offset, if one does. */
export function tagAt(lookahead: Lookahead, from: number): Tag | undefined {
  const { text } = lookahead
  // With no grammar the caller knows that a tag is there, so the wider rules apply.
  const isJsx = lookahead.grammar?.isJsx ?? true
  const closing = matchAt(isJsx ? JSX_CLOSING : CLOSING, text, from)
  if (closing) {
    const name = elementName(closing[2])
    if (closing[1] && isComponentName(name)) return
    // Browsers read `</br>` as a break.
    return { name, kind: name === 'br' ? 'empty' : 'close', attributes: [], from, to: from + closing[0].length }
  }

  const opening = matchAt(isJsx ? JSX_OPENING : OPENING, text, from)
  if (!opening) return
  const name = elementName(opening[1])
  const attributes: MdxJsxAttribute[] = []
  for (let at = from + opening[0].length; ;) {
    const key = matchAt(NAME, text, at)?.[1]
    at = NAME.lastIndex
    lookahead.reached(at)
    if (!key) {
      const end = matchAt(END, text, at)
      if (!end) return
      const isVoid = !end[1] && VOID_TAGS.has(name)
      const closer =
        isVoid && lookahead.grammar?.isJsx && matchAt(new RegExp(`\\s*</${name}>`, 'y'), text, END.lastIndex)
      const to = END.lastIndex + (closer ? closer[0].length : 0)
      return { name, kind: end[1] || isVoid ? 'empty' : 'open', attributes, from, to }
    }
    const [value, end] = matchAt(EQUALS, text, at) ? valueAt(lookahead, EQUALS.lastIndex) : [null, at]
    if (end === undefined) return
    attributes.push({ type: 'mdxJsxAttribute', name: key, value, position: span(at - key.length, end) })
    at = end
  }
}

function valueAt(lookahead: Lookahead, from: number): [MdxJsxAttribute['value'], number | undefined] {
  const { text } = lookahead
  const first = text[from]
  const inside = (end: number | undefined): string =>
    text.slice(from + 1, (end ?? from + 1) - 1).replace(/\r\n?/g, '\n')
  if (first === '{') {
    const end = bracketEnd(lookahead, from) ?? braceEnd(lookahead, from, true)
    return [{ type: 'mdxJsxAttributeValueExpression', value: inside(end) }, end]
  }
  if (first === '"' || first === "'") {
    const end = lookahead.after(QUOTES[first], from + 1)
    return [inside(end).replace(REFERENCE, decodeReference), end]
  }
  const value = matchAt(UNQUOTED, text, from)?.[0] ?? ''
  return [value.replace(REFERENCE, decodeReference), from + value.length]
}
