import type { RootContent } from 'mdast'
import { decodeReference, REFERENCE } from '../character-reference.ts'
import { Excerpt } from '../excerpt.ts'
import { stringText } from '../json.ts'
import { containerPrefix } from '../lines.ts'
import { childrenOf } from '../nodes.ts'
import { startOf } from '../position.ts'
import { isElement } from '../props.ts'
import type { TextEdit } from './diagnostic.ts'
import { type Finding, offsetsOf, type Question, type Range } from './rule.ts'
import type { SectionCheck } from './section-check.ts'

type Encoding = 'json' | 'attribute'

const ENCODERS: Record<Encoding, (text: string) => string> = {
  json: (text) => JSON.stringify(text).slice(1, -1),
  attribute: (text) => text.replace(/[&"'<{\\\n]/g, (character) => `&#${character.charCodeAt(0)};`),
}

/** A node and its place in its section. Rules use it to read the source, report problems and build fixes. */
export class RuleContext {
  readonly section: SectionCheck
  readonly node: RootContent
  readonly siblings: readonly RootContent[]
  readonly index: number
  readonly parent?: RuleContext
  /** The encodings of the JSON strings and attribute values that enclose the node, outermost first. */
  readonly encodings: readonly Encoding[] = []

  constructor(section: SectionCheck, siblings: readonly RootContent[], index: number, parent?: RuleContext) {
    this.section = section
    this.node = siblings[index]
    this.siblings = siblings
    this.index = index
    this.parent = parent
    if (!parent) return
    const outer = parent.node
    this.encodings = parent.encodings
    if (outer.data?.encoded) this.encodings = [...parent.encodings, isElement(outer) ? 'attribute' : 'json']
  }

  /** The nearest ancestor that passes a test. */
  closest<Found extends RootContent>(test: (node: RootContent) => node is Found): Found | undefined {
    let context = this.parent
    while (context && !test(context.node)) context = context.parent
    return context?.node as Found | undefined
  }

  get previous(): RootContent | undefined {
    return this.siblings[this.index - 1]
  }

  get next(): RootContent | undefined {
    return this.siblings[this.index + 1]
  }

  /** The contexts of the node's children. */
  children(): RuleContext[] {
    return childrenOf(this.node).map((_, index, children) => new RuleContext(this.section, children, index, this))
  }

  /** The Markdown in a range, with JSON or attribute escapes decoded. */
  source(range: Range = this.node): Excerpt {
    const { text } = this.section
    const [from, to] = offsetsOf(range)
    const [encoding] = this.encodings
    if (encoding === 'json') return stringText(text, from - 1, to + 1)
    return encoding ? Excerpt.decode(text, from, to, REFERENCE, decodeReference) : Excerpt.slice(text, from, to)
  }

  /** An edit that replaces a range with Markdown, escaped for any enclosing JSON string or attribute. */
  replace(range: Range, markdown: string): TextEdit {
    const [from, to] = offsetsOf(range)
    return { from, to, insert: this.encodings.reduceRight((text, encoding) => ENCODERS[encoding](text), markdown) }
  }

  insert(offset: number, markdown: string): TextEdit {
    return this.replace([offset, offset], markdown)
  }

  /** The line prefix that keeps a new line inside the same quotes and list items as the node. */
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

  /** Reports something that the publisher cannot render. */
  error(code: string, at: Range, message: string, fix?: Finding['fix']): void {
    this.#report({ code, severity: 'error', at, message, fix })
  }

  /** Reports something that the publisher renders differently from what the writer meant. */
  warn(code: string, at: Range, message: string, fix?: Finding['fix']): void {
    this.#report({ code, at, message, fix })
  }

  #report(finding: Finding): void {
    // `source` decodes only one layer of escapes, so inside two layers a fix could split an escape, and is dropped.
    this.section.findings.push(this.encodings.length < 2 ? finding : { ...finding, fix: false })
  }

  /** Defers a check that depends on the rest of the page. */
  ask(question: Question): void {
    this.section.questions.push(question)
  }
}
