import { type Attrs, Fragment, type Node, Slice } from '@tiptap/pm/model'
import { callAsText, callsIn, definitionsIn, isCall, nameOf } from '../../extensions/link/label-lookup.ts'
import { identifierOf } from '../../extensions/link/label.ts'
import { is } from '../../schema/traits.ts'

// A copy may be pasted on a page that lacks its definitions, so it takes along its links' addresses and the notes that it calls.

type Change = (attrs: Attrs, address: 'href' | 'src') => Attrs

function mapReferences(slice: Slice, change: Change, changeCall = (call: Node): Node => call): Slice {
  const map = (node: Node): Node => {
    const marks = node.marks.map((mark) => (mark.attrs.reference ? mark.type.create(change(mark.attrs, 'href')) : mark))
    if (isCall(node)) return changeCall(node).mark(marks)
    if (is(node, 'image') && node.attrs.reference) return node.type.create(change(node.attrs, 'src'), null, marks)
    const children = node.children.map(map)
    const isSame = children.every((child, index) => child === node.child(index))
    const whole = isSame ? node : node.copy(Fragment.from(children))
    return marks.some((mark) => mark.attrs.reference !== undefined) ? whole.mark(marks) : whole
  }
  return new Slice(Fragment.from(slice.content.content.map(map)), slice.openStart, slice.openEnd)
}

/** Gives each link and image in a copy the address of its definition, unless that is copied too. */
export function withAddresses(slice: Slice, doc: Node): Slice {
  const [copied, all] = [definitionsIn(slice.content), definitionsIn(doc.content)]
  return mapReferences(slice, (attrs, address) => {
    const label = identifierOf(attrs.reference)
    const definition = !copied.has(label) && all.get(label)?.node
    return definition ? { ...attrs, [address]: definition.attrs.href, title: definition.attrs.title } : attrs
  })
}

/** The notes that a copy calls and does not hold, also from inside one another. */
export function notesFor(content: Fragment, doc: Node): readonly Node[] {
  const names = callsIn(content)
  if (!names.size) return []
  const [copied, all] = [definitionsIn(content), definitionsIn(doc.content)]
  const notes: Node[] = []
  for (const name of names) {
    const note = !copied.has(name) && all.get(name)?.node
    if (!note) continue
    notes.push(note)
    for (const inner of callsIn(note.content)) names.add(inner)
  }
  return notes
}

/** Keeps the references in a paste that mean the same on this page. Other links keep the address, and calls with no note become text. */
export function withReferences(slice: Slice, doc: Node, notes: Fragment): Slice {
  const [pasted, all] = [definitionsIn(slice.content.append(notes)), definitionsIn(doc.content)]
  return mapReferences(
    slice,
    (attrs, address) => {
      if (!attrs[address]) return attrs
      const isSame = all.get(identifierOf(attrs.reference))?.node.attrs.href === attrs[address]
      return isSame ? { ...attrs, [address]: null, title: null } : { ...attrs, reference: null }
    },
    (call) => {
      const label = nameOf(call)
      return pasted.has(label) || all.has(label) ? call : callAsText(call)
    },
  )
}
