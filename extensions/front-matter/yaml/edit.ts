import { isCollection, isMap, isScalar, isSeq, type ParsedNode, stringify, type YAMLSeq } from 'yaml'
import { lineEnd, lineStart } from '../../../parser/lines.ts'
import { editedScalars, freshScalars } from './edit-scalar.ts'
import { type Entry, isBlockScalar, type Path, Yaml } from './read.ts'

/** Where a key is added if it is missing: at the top, or below another key. By default it goes last. */
export type Place = 'first' | { after: string }

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
const isEmpty = (value: unknown): boolean => (!value && value !== 0) || isSame(value, [])
const splice = (text: string, from: number, to: number, insert: string) => text.slice(0, from) + insert + text.slice(to)
const indentAt = (text: string, offset: number): string => ' '.repeat(offset - lineStart(text, offset))

/** A value as indented lines, each with a newline before it. */
const asLines = (value: unknown, indent: string): string =>
  `\n${stringify(value, { lineWidth: 0, singleQuote: true }).trimEnd()}`.replace(/\n(?=.)/g, `\n${indent}`)

const asFlow = (value: unknown): string =>
  stringify([value], { collectionStyle: 'flow', flowCollectionPadding: false, lineWidth: 0, singleQuote: true })
    .trim()
    .slice(1, -1)

const inlineForms = (value: unknown): string[] => (typeof value === 'string' ? freshScalars(value) : [asFlow(value)])
const needsLines = (value: unknown): boolean => value instanceof Object && !isEmpty(value)

/** The end of a node's last character. The library's ranges go on over the newlines and comments after a block. */
function endOf(text: string, node: ParsedNode): number {
  if (isMap(node) && !node.flow) return endOfEntry(text, node.items.at(-1)!)
  if (isSeq(node) && !node.flow) return endOf(text, node.items.at(-1)!)
  return text.slice(0, node.range[1]).trimEnd().length
}

const endOfEntry = (text: string, { key, value }: Entry): number => endOf(text, value ?? key)

/** Yields the text with an entry's value written anew. A comment on the key's line stays. */
function* replacedValues(text: string, entry: Entry, value: unknown, isInFlow: boolean): Generator<string> {
  const old = entry.value
  const colon = text.indexOf(':', entry.key.range[1]) + 1
  const end = Math.max(colon, endOfEntry(text, entry))
  const isOnLines = isBlockScalar(old) || (isCollection(old) && !old.flow)
  const comment = (isOnLines && /[ \t]+#.*/.exec(text.slice(colon, lineEnd(text, colon)))?.[0]) || ''
  if (needsLines(value) && !isInFlow) {
    const rest = splice(text, colon, end, comment)
    const at = lineEnd(rest, colon)
    yield splice(rest, at, at, asLines(value, `${indentAt(text, entry.key.range[0])}  `))
    return
  }
  // A key with no value often has a space after its colon already.
  const hasSpareSpace = end === colon && /^ (?:\n|$)/.test(text.slice(colon, colon + 2))
  const isInPlace = old && !isOnLines && end > old.range[0]
  for (const form of inlineForms(value)) {
    if (isInPlace) yield splice(text, old.range[0], end, form)
    yield splice(text, colon, end + Number(hasSpareSpace), ` ${form}${comment}`)
  }
}

/** The text with a list's items changed. Those that stay keep their spelling and the comments above them. */
function editedList(yaml: Yaml, path: Path, list: YAMLSeq.Parsed, items: unknown[]): string {
  const { text } = yaml
  const start = list.flow ? list.range[0] : lineEnd(text, yaml.entryAt(path)!.key.range[1])
  let end = start
  const old = list.items.map((node, index) => {
    const from = list.flow ? node.range[0] : end
    end = list.flow ? node.range[1] : lineEnd(text, endOf(text, node))
    return { value: yaml.valueAt([...path, index]), source: text.slice(from, end) }
  })
  const sources = items.map((item) => {
    const index = old.findIndex(({ value }) => isSame(value, item))
    if (index >= 0) return old.splice(index, 1)[0].source
    return list.flow ? asFlow(item) : asLines([item], indentAt(text, list.range[0]))
  })
  if (list.flow) return splice(text, list.items[0].range[0], end, sources.join(', '))
  return splice(text, start, end, sources.join(''))
}

/** Yields the text with a key that it lacks added to the map that is to hold it. */
function* addedEntries(yaml: Yaml, path: Path, value: unknown, place?: Place): Generator<string> {
  const { text } = yaml
  const map = yaml.nodeAt(path.slice(0, -1))
  const key = asFlow(path.at(-1))
  if (isMap(map) && map.flow) {
    const last = map.items.at(-1)
    const at = last ? endOfEntry(text, last) : map.range[0] + 1
    for (const form of inlineForms(value)) yield splice(text, at, at, `${last ? ', ' : ''}${key}: ${form}`)
    return
  }
  const entries = isMap(map) ? map.items : []
  const indent = map ? indentAt(text, map.range[0]) : ''
  const above = (typeof place === 'object' && yaml.entryAt([place.after])) || entries.at(-1)
  const forms = needsLines(value) ? [asLines(value, `${indent}  `)] : inlineForms(value).map((form) => ` ${form}`)
  for (const form of forms) {
    const line = `${indent}${key}:${form}`
    if (!text || place === 'first') yield text ? `${line}\n${text}` : line
    const at = above ? lineEnd(text, endOfEntry(text, above)) : text.length
    yield splice(text, at, at, `\n${line}`)
  }
}

/** Yields texts that may have `value` at `path`, the smallest change first. */
function* candidates(yaml: Yaml, path: Path, value: unknown, place?: Place): Generator<string> {
  const { text } = yaml
  const [node, entry, old] = [yaml.nodeAt(path), yaml.entryAt(path), yaml.valueAt(path)]
  const parentPath = path.slice(0, -1)
  const parent = yaml.nodeAt(parentPath)

  if (typeof value === 'string' && isScalar(node) && old !== null) {
    const change = { before: yaml.textAt(path) ?? '', after: value }
    yield* editedScalars(text, node, change)
    yield* editedScalars(text, node, { ...change, addsQuotes: true })
  }
  if (Array.isArray(value) && value.length && isSeq(node) && node.items.length && entry) {
    const changed = value.flatMap((item, index) => (isSame(item, yaml.valueAt([...path, index])) ? [] : [index]))
    if (changed.length === 1 && value.length === node.items.length)
      yield* candidates(yaml, [...path, changed[0]], value[changed[0]])
    yield editedList(yaml, path, node, value)
  }
  if (entry) yield* replacedValues(text, entry, value, isMap(parent) && !!parent.flow)
  else if (isSeq(parent) && isScalar(node))
    for (const form of inlineForms(value)) yield splice(text, node.range[0], endOf(text, node), form)
  else if (isMap(parent) || !parentPath.length) yield* addedEntries(yaml, path, value, place)
  else {
    // The parent is missing, null or an alias. Any other value there would be lost, so it is not replaced.
    const siblings = yaml.valueAt(parentPath) ?? {}
    if (siblings.constructor === Object) yield* candidates(yaml, parentPath, { ...siblings, [path.at(-1)!]: value })
  }
}

/** The first of some texts that has `value` at `path`, and all else as it was. */
function firstRight(yaml: Yaml, path: Path, value: unknown, texts: Iterable<string>): Yaml | undefined {
  const old = yaml.valueAt(path)
  // Writing under an alias spells out the keys that the alias stood for.
  const scope = yaml.nodeAt(path.slice(0, 1)) && !isCollection(yaml.nodeAt(path.slice(0, 1))) ? path.slice(0, 1) : path
  const rest = yaml.besides(scope)
  for (const text of texts) {
    const result = new Yaml(text)
    const found = result.valueAt(path)
    // A title that was written as a number may stay one.
    const isText = typeof found === 'string' || (typeof found === 'number' && typeof old === 'number')
    const isRight = typeof value === 'string' ? isText && result.textAt(path) === value : isSame(found, value)
    if (result.hasKeys && isRight && result.besides(scope) === rest) return result
  }
}

/** The YAML with a value set, and whether only letters of a scalar had to change. */
function write(yaml: Yaml, path: Path, value: unknown, place?: Place): { result?: Yaml; isInPlace?: boolean } {
  const [node, old] = [yaml.nodeAt(path), yaml.valueAt(path) ?? null]
  const isUnchanged = typeof value === 'string' ? yaml.textAt(path) === value : isSame(old, value)
  if (isUnchanged || (old === null && isEmpty(value))) return { result: yaml, isInPlace: true }
  if (typeof value === 'string' && isScalar(node) && old !== null) {
    const [smallest] = editedScalars(yaml.text, node, { before: yaml.textAt(path) ?? '', after: value })
    const result = smallest === undefined ? undefined : firstRight(yaml, path, value, [smallest])
    if (result) return { result, isInPlace: true }
  }
  // A space at either end is nearly always followed by a word, so it is no reason to add quotes.
  if (typeof value === 'string' && value !== value.trim()) return write(yaml, path, value.trim(), place)
  return { result: firstRight(yaml, path, value, candidates(yaml, path, value, place)) }
}

/**
 * Sets values in YAML, and changes no more of its text than it must.
 *
 * A value passes through states on its way, as `10 tips` starts as the number `1`, which needs quotes. So while one value
 * is edited again and again, each result is made from the YAML as it was before any such respelling.
 */
export class YamlEditor {
  #parsed = new Yaml('')
  #respelled: { before: Yaml; after: string; path: Path } | undefined

  /** The parse of a text. The last one is cached. */
  read(text: string): Yaml {
    return this.#parsed.text === text ? this.#parsed : (this.#parsed = new Yaml(text))
  }

  /** The text with a value set, or `undefined` if that would change something else too. */
  set(text: string, path: Path, value: unknown, place?: Place): string | undefined {
    const last = this.#respelled
    const before = last?.after === text && isSame(last.path, path) ? last.before : this.read(text)
    const { result, isInPlace } = before.hasKeys ? write(before, path, value, place) : {}
    if (!result) return undefined
    this.#respelled = isInPlace ? undefined : { before, after: result.text, path }
    return (this.#parsed = result).text
  }
}
