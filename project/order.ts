import { isSeq } from 'yaml'
import { Yaml } from '../extensions/front-matter/yaml/read.ts'
import type { TextEdit } from '../parser/diagnostics/diagnostic.ts'
import type { Offsets } from '../parser/diagnostics/rule.ts'
import { lineStart, nextLine, trimmedEnd } from '../parser/lines.ts'
import { applyEdits } from '../serializer/diff.ts'
import { cached } from './cache.ts'
import { lineEndingOf, type SourceFile } from './source-file.ts'
import { slugKey } from './paths.ts'
import { FileYaml, toScalar, withoutBom } from './yaml.ts'

const edit = (from: number, to: number, insert: string): TextEdit => ({ from, to, insert })

/** The text of an `_order.yaml`, and edits to it that leave its comments, quotes and other lines as they are. */
export class Order {
  readonly text: string
  /** False if the text is not a YAML list, and so cannot be edited. An empty file is an empty list. */
  readonly isValid: boolean
  readonly error: FileYaml['error']
  readonly items: { name: string; at: Offsets }[]
  /** Where the list is, if it is written in brackets. */
  readonly #brackets?: Offsets

  constructor(text: string) {
    const yaml = new FileYaml(new Yaml(withoutBom(text), Infinity))
    const { root } = yaml.parsed
    this.text = text
    this.error = yaml.error
    this.isValid = !yaml.error && (!root || isSeq(root))
    this.items = yaml.indexes().map((index) => ({ name: yaml.text(index) ?? '', at: yaml.valueAt(index) ?? [0, 0] }))
    if (isSeq(root) && root.flow) this.#brackets = yaml.valueAt()
  }

  indexOf(name: string): number {
    return this.items.findIndex((item) => slugKey(item.name) === slugKey(name))
  }

  renaming(index: number, name: string): TextEdit {
    const [from, to] = this.items[index].at
    const quote = /["']/.test(this.text[from]) && !/["'\\]/.test(name) ? this.text[from] : ''
    return edit(from, to, quote ? quote + name + quote : this.#spell(name))
  }

  removal(index: number): TextEdit {
    const { text, items } = this
    const [from, to] = items[index].at
    if (this.#brackets) {
      const [previous, next] = [items[index - 1], items[index + 1]]
      if (!previous && !next) return edit(...this.#brackets, '[]')
      return next ? edit(from, next.at[0], '') : edit(previous.at[1], to, '')
    }
    const [start, end] = this.#linesOf(index)
    // ReadMe writes an empty list this way.
    return items.length === 1 ? edit(start, trimmedEnd(text, start, end), '[]') : edit(start, end, '')
  }

  /** Inserts names before the item at `index`, or at the end. */
  insertion(names: string[], index = this.items.length): TextEdit {
    const { text, items } = this
    if (this.#brackets && items.length > 0) {
      const at = items[index]?.at[0] ?? items.at(-1)!.at[1]
      const list = names.map((name) => this.#spell(name)).join(', ')
      return edit(at, at, items[index] ? `${list}, ` : `, ${list}`)
    }
    const indent = items.length > 0 ? /^ */.exec(text.slice(this.#linesOf(0)[0]))![0] : ''
    const lines = names.map((name) => `${indent}- ${toScalar(name)}`).join(lineEndingOf(text))
    return this.#brackets ? edit(...this.#brackets, lines) : this.#lineInsertion(lines, index)
  }

  apply(change: TextEdit): Order {
    return new Order(applyEdits(this.text, [change]))
  }

  /** Moves an item, with the comment on its line, before the item at `before` or to the end. */
  move(index: number, before = this.items.length): Order {
    if (before === index || before === index + 1) return this
    const to = before > index ? before - 1 : before
    const rest = this.apply(this.removal(index))
    if (this.#brackets) return rest.apply(rest.insertion([this.items[index].name], to))
    return rest.apply(rest.#lineInsertion(this.text.slice(...this.#linesOf(index)).replace(/[\r\n]+$/, ''), to))
  }

  #lineInsertion(line: string, index: number): TextEdit {
    const { text, items } = this
    const ending = lineEndingOf(text)
    const at = items[index]
      ? this.#linesOf(index)[0]
      : items.length > 0
        ? this.#linesOf(items.length - 1)[1]
        : text.length
    const isAtLineStart = at === 0 || /[\r\n\uFEFF]/.test(text[at - 1])
    return edit(at, at, isAtLineStart ? line + ending : ending + line)
  }

  /** The lines of an item, from its dash to its last line ending. */
  #linesOf(index: number): Offsets {
    const { text } = this
    const [from, to] = this.items[index].at
    const start = lineStart(text, text.lastIndexOf('-', from - 1))
    return [start + Number(text[start] === '\uFEFF'), nextLine(text, trimmedEnd(text, from, to))]
  }

  #spell(name: string): string {
    return this.#brackets && /[,[\]{}]/.test(name) ? JSON.stringify(name) : toScalar(name)
  }
}

/** An `_order.yaml`, parsed. */
export const orderOf = cached(({ text }: SourceFile) => new Order(text))
