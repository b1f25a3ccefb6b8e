// Questions about the sidebar's entries.
import type { Entry, Placement } from '../../protocol.ts'
import { titleOf } from '../../words.ts'

type Index = Map<string, { entry: Entry; parent?: Entry }>

const indexes = new WeakMap<Entry, Index>()

function indexOf(root: Entry): Index {
  if (!indexes.has(root)) {
    const index: Index = new Map()
    const add = (entry: Entry, parent?: Entry) => {
      index.set(entry.path, { entry, parent })
      for (const child of entry.children) add(child, entry)
    }
    add(root)
    indexes.set(root, index)
  }
  return indexes.get(root)!
}

/** The entry with a path, if there is one. */
export const entryAt = (root: Entry, path: string): Entry | undefined => indexOf(root).get(path)?.entry

/** The entries that hold the one at a path, from the nearest to the root. */
export function ancestorsOf(root: Entry, path: string): Entry[] {
  const parent = indexOf(root).get(path)?.parent
  return parent ? [parent, ...ancestorsOf(root, parent.path)] : []
}

/** An entry and all under it, in the sidebar's order. */
export const entriesIn = (entry: Entry): Entry[] => [entry, ...entry.children.flatMap(entriesIn)]

/** The pages at or under an entry, in the sidebar's order. */
export const pagesIn = (entry: Entry): Entry[] => entriesIn(entry).filter(({ kind }) => kind === 'page')

/** What to call a page, also one that is not in the sidebar. */
export const titleAt = (root: Entry, path: string): string => entryAt(root, path)?.title ?? titleOf(path)

/** The section that an entry is in. A plain folder has none. */
function sectionOf(root: Entry, entry: Entry): Entry | undefined {
  return [entry, ...ancestorsOf(root, entry.path)].find(({ kind }) => kind === 'section')
}

/** Whether an entry can be put in another. A page stays in its section, and a folder in its parent. */
export function canHold(root: Entry, parent: Entry, entry: Entry): boolean {
  if (entry.kind === 'section' || entry.isFixed) return false
  if (ancestorsOf(root, entry.path)[0] === parent) return true
  const isInItself = [parent, ...ancestorsOf(root, parent.path)].includes(entry)
  return entry.kind === 'page' && parent.holdsPages && !isInItself && sectionOf(root, parent) === sectionOf(root, entry)
}

/** Where an entry is now. */
export function placementOf(root: Entry, entry: Entry): Placement {
  const [{ path, children, isOrdered }] = ancestorsOf(root, entry.path)
  const next = children[children.indexOf(entry) + 1]?.path ?? null
  return { parent: path, name: entry.name, before: isOrdered ? next : undefined }
}

/** Where on a row an entry is dropped. */
export type Zone = 'before' | 'inside' | 'after'

/** Where an entry would go if it were dropped on a row, unless it cannot go there or is there already. */
export function placementAt(root: Entry, entry: Entry, row: Entry, zone: Zone): Placement | undefined {
  const parent = zone === 'inside' ? row : ancestorsOf(root, row.path)[0]
  if (row === entry || !parent || !canHold(root, parent, entry)) return
  const others = parent.children.filter((child) => child !== entry)
  const next = zone === 'inside' ? undefined : others[others.indexOf(row) + Number(zone === 'after')]
  const before = parent.isOrdered ? (next?.path ?? null) : undefined
  const now = placementOf(root, entry)
  if (now.parent === parent.path && now.before === before) return
  return { parent: parent.path, name: entry.name, before }
}

/** Where an entry goes when it is moved one place up or down among its siblings. */
export function placementByStep(root: Entry, entry: Entry, step: -1 | 1): Placement | undefined {
  const siblings = ancestorsOf(root, entry.path)[0]?.children ?? []
  const neighbour = siblings[siblings.indexOf(entry) + step]
  return neighbour && placementAt(root, entry, neighbour, step < 0 ? 'before' : 'after')
}
