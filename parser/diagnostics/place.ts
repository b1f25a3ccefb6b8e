import type { RootContent } from 'mdast'
import { decodeReference, REFERENCE } from '../character-reference.ts'
import { Excerpt } from '../excerpt.ts'
import { containerPrefix } from '../lines.ts'
import { stringText } from '../magic/json.ts'
import { childrenOf, type Element, type MagicBlock } from '../nodes.ts'
import { startOf } from '../position.ts'
import { isElement } from '../props.ts'
import { isComponentName } from '../tag-names.ts'
import type { Code } from './codes.ts'
import type { TextEdit } from './diagnostic.ts'
import { type Finding, offsetsOf, type Question, type Range } from './rule.ts'
import type { SectionCheck } from './section-check.ts'

type Encoding = 'json' | 'attribute'

const ENCODERS: Record<Encoding, (text: string) => string> = {
  json: (text) => JSON.stringify(text).slice(1, -1),
  attribute: (text) => text.replace(/[&"'<{\\\n]/g, (character) => `&#${character.charCodeAt(0)};`),
}

/** Where a node stands in its section. Rules read the source and write their fixes through it. */
export class Place {
  readonly section: SectionCheck
  readonly node: RootContent
  readonly siblings: readonly RootContent[]
  readonly index: number
  readonly parent?: Place
  /** The nearest component whose body holds the node. ReadMe parses a body as a document of its own. */
  readonly body?: Element
  /** The nearest table of tags that holds it. */
  readonly table?: Element
  /** The nearest magic block whose JSON holds it. */
  readonly magic?: MagicBlock
  /** The languages behind whose escapes it stands, outermost first. */
  readonly encodings: readonly Encoding[] = []

  constructor(section: SectionCheck, siblings: readonly RootContent[], index: number, parent?: Place) {
    this.section = section
    this.node = siblings[index]
    this.siblings = siblings
    this.index = index
    this.parent = parent
    if (!parent) return
    const outer = parent.node
    this.magic = outer.type === 'magicBlock' ? outer : parent.magic
    this.encodings = parent.encodings
    if (outer.data?.encoded) this.encodings = [...parent.encodings, outer.type === 'magicBlock' ? 'json' : 'attribute']
    if (this.encodings.length) return
    const isTable = isElement(outer, 'Table', 'table')
    this.table = isTable ? outer : parent.table
    this.body = !isTable && isElement(outer) && isComponentName(outer.name) ? outer : parent.body
  }

  get previous(): RootContent | undefined {
    return this.siblings[this.index - 1]
  }

  get next(): RootContent | undefined {
    return this.siblings[this.index + 1]
  }

  /** Whether the node is an element with tags of its own, rather than one that a magic block implies. */
  get hasTags(): boolean {
    return isElement(this.node) && (!this.magic || '<\\'.includes(this.section.text[startOf(this.node)]))
  }

  /** The places of the node's children. */
  children(): Place[] {
    return childrenOf(this.node).map((_, index, children) => new Place(this.section, children, index, this))
  }

  /** The Markdown in a range, from behind the escapes of JSON or of an attribute. */
  source(range: Range = this.node): Excerpt {
    const { text } = this.section
    const [from, to] = offsetsOf(range)
    const [encoding] = this.encodings
    if (encoding === 'json') return stringText(text, from - 1, to + 1)
    return encoding ? Excerpt.decode(text, from, to, REFERENCE, decodeReference) : Excerpt.slice(text, from, to)
  }

  /** An edit that puts some Markdown in place of a range, with the escapes that it needs here. */
  replace(range: Range, markdown: string): TextEdit {
    const [from, to] = offsetsOf(range)
    return { from, to, insert: this.encodings.reduceRight((text, encoding) => ENCODERS[encoding](text), markdown) }
  }

  insert(offset: number, markdown: string): TextEdit {
    return this.replace([offset, offset], markdown)
  }

  /** What starts a further line of the node, inside the same quotes and list items. */
  get margin(): string {
    if (this.encodings.length) return ''
    const from = startOf(this.node)
    return containerPrefix(this.section.text, this.section.lineStart(from), from).replace(/[^>\t]/g, ' ')
  }

  /** A line ending and the margin, with a blank line between them if asked for. */
  newline(blank?: 'blank'): string {
    const ending = (!this.encodings.length && this.section.lookahead.find(/\r\n|\n/g, 0)?.[0]) || '\n'
    const { margin } = this
    return (blank ? ending + margin.trimEnd() : '') + ending + margin
  }

  report(code: Code, at: Range, message: string, fix?: Finding['fix']): void {
    // `source` undoes one layer of escapes, so behind two a fix could split one.
    this.section.findings.push({ code, at, message, fix: this.encodings.length < 2 && fix })
  }

  /** Reports a problem if the rest of the page makes it one. */
  ask(question: Question): void {
    this.section.questions.push(question)
  }
}
