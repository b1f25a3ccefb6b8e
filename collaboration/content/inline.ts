// The content of a textblock is one Yjs text, whose indexes equal ProseMirror's offsets. An inline node is an embedded
// element, so it takes formatting like a character. If it has content, that follows the element and ends with this
// marker.
import { Fragment, type Node, type NodeType } from '@tiptap/pm/model'
import { XmlElement, type XmlText } from 'yjs'
import { diffLists, type Hunk } from '../../serializer/diff.ts'
import { attrsOf, elementFor, type Formatting, formattingOf, marksOf, typeOf, writeMarkup } from './markup.ts'

const END = { end: true }

interface Run {
  insert: string | XmlElement | typeof END
  attributes?: Formatting
}

/** A character, an inline node or an end marker. The diff treats units with the same key as equal. */
interface Unit {
  key: string
  size: number
  formatting: Formatting
  element?: XmlElement
  node?: Node
}

interface Change {
  insert?: Run['insert']
  delete?: number
  retain?: number
  attributes?: Record<string, string | null>
}

const END_KEY = '</>'
const keyOf = (name: string): string => `<${name}>`

/**
 * Reads the inline content of a Yjs text. A node whose end marker was lost in a merge is closed at the end of the
 * block.
 */
export function readInline(text: XmlText, parent: NodeType): Fragment {
  const { schema } = parent
  const open: { type: NodeType; node?: Node; children: Node[] }[] = [{ type: parent, children: [] }]
  const add = (node: Node): void => {
    const { type, children } = open[open.length - 1]
    if (type.contentMatch.matchType(node.type)) return void children.push(node.mark(type.allowedMarks(node.marks)))
    // A concurrent edit put this node inside one that holds only text, so close that one first.
    close()
    add(node)
  }
  const close = (): void => {
    const { node, children } = open.pop()!
    if (node) add(node.copy(Fragment.fromArray(children)))
  }
  for (const { insert, attributes = {} } of text.toDelta() as Run[]) {
    const marks = marksOf(attributes, schema)
    if (typeof insert === 'string') add(schema.text(insert, marks))
    else if (insert instanceof XmlElement) {
      const type = typeOf(insert, schema)
      const node = type.create(attrsOf(insert, type), null, marks)
      if (!parent.contentMatch.matchType(type)) continue
      if (type.isLeaf) add(node)
      else open.push({ type, node, children: [] })
    } else if (open.length > 1) close()
  }
  while (open.length > 1) close()
  return Fragment.fromArray(open[0].children)
}

function addLetters(units: Unit[], text: string, formatting: Formatting): void {
  for (const key of text) units.push({ key, size: key.length, formatting })
}

function sharedUnits(text: XmlText): Unit[] {
  const units: Unit[] = []
  for (const { insert, attributes: formatting = {} } of text.doc ? (text.toDelta() as Run[]) : []) {
    if (typeof insert === 'string') addLetters(units, insert, formatting)
    else if (insert instanceof XmlElement)
      units.push({ key: keyOf(insert.nodeName), size: 1, formatting, element: insert })
    else units.push({ key: END_KEY, size: 1, formatting })
  }
  return units
}

function unitsOf(parent: Node, units: Unit[] = []): Unit[] {
  for (const node of parent.children) {
    const formatting = formattingOf(node.marks)
    if (node.text) addLetters(units, node.text, formatting)
    else units.push({ key: keyOf(node.type.name), size: 1, formatting, node })
    if (!node.isLeaf) unitsOf(node, units).push({ key: END_KEY, size: 1, formatting })
  }
  return units
}

/**
 * Diffs two lists of units. If repeated letters make the edit ambiguous, it picks the one that ends at the caret,
 * because otherwise two writers' words would interleave.
 */
function hunksBetween(before: Unit[], after: Unit[], afterCaret: number): Hunk[] {
  let tail = 0
  for (let size = 0; size < afterCaret && tail < before.length; tail++) {
    const unit = after[after.length - 1 - tail]
    if (unit.key !== before[before.length - 1 - tail].key) break
    size += unit.size
  }
  const keys = (units: Unit[]): string[] => units.slice(0, units.length - tail).map(({ key }) => key)
  return diffLists(keys(before), keys(after))
}

function reformatting(before: Formatting, after: Formatting): Change['attributes'] {
  const keys = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key])
  return keys.length ? Object.fromEntries(keys.map((key) => [key, after[key] ?? null])) : undefined
}

/** Updates a Yjs text to match a textblock, with the smallest change. `caret` is the writer's offset in the block. */
export function writeInline(text: XmlText, block: Node, caret = block.content.size): void {
  const [before, after] = [sharedUnits(text), unitsOf(block)]
  const changes: Change[] = []
  let [oldAt, at] = [0, 0]

  const keepUpTo = (end: number): void => {
    let run: Change & { retain: number } = { retain: 0 }
    for (const start = at; at < end; at++, oldAt++) {
      const [old, unit] = [before[oldAt], after[at]]
      if (old.element && unit.node) writeMarkup(old.element, unit.node)
      if (
        at === start ||
        old.formatting !== before[oldAt - 1].formatting ||
        unit.formatting !== after[at - 1].formatting
      )
        changes.push((run = { retain: 0, attributes: reformatting(old.formatting, unit.formatting) }))
      run.retain += unit.size
    }
  }
  const insert = ({ key, node, formatting }: Unit): void => {
    const last = changes.at(-1)
    const content = node ? elementFor(node) : key === END_KEY ? END : key
    if (typeof content === 'string' && typeof last?.insert === 'string' && last.attributes === formatting)
      last.insert += content
    else changes.push({ insert: content, attributes: formatting })
  }

  for (const hunk of hunksBetween(before, after, block.content.size - caret)) {
    keepUpTo(hunk.from)
    while (at < hunk.to) insert(after[at++])
    let size = 0
    while (oldAt < hunk.oldTo) size += before[oldAt++].size
    if (size) changes.push({ delete: size })
  }
  keepUpTo(after.length)
  // Yjs mutates the attributes object that it is given, so pass copies.
  text.applyDelta(changes.map((change) => ({ ...change, attributes: { ...change.attributes } })))
}
