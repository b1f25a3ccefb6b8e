import { Order } from '../order.ts'
import { folderOf, inFolder, ORDER_FILE } from '../paths.ts'
import { type Site, updateSite } from '../site.ts'
import { type Entry, treeOf } from '../tree.ts'
import type { FileChanges, Position } from '../types.ts'
import { filesOf, pageAt, type Plan, planMove } from './moves.ts'
import { relink } from './relink.ts'

/** The folder whose `_order.yaml` lists an entry. */
const listedIn = (entry: Entry): string => folderOf(entry.folder)

/** Collects changes to the `_order.yaml` files of a site. */
class Orders {
  readonly changes: Record<string, string> = {}
  readonly #site: Site

  constructor(site: Site) {
    this.#site = site
  }

  /** Edits a folder's list, if it has one or `create` is set. */
  edit(folder: string, change: (order: Order) => Order, create = false): void {
    const path = inFolder(folder, ORDER_FILE)
    const file = this.#site.files.get(path)
    if (!file && !create) return
    const order = new Order(this.changes[path] ?? file?.text ?? '')
    if (!order.isValid || file?.unreadable !== undefined)
      throw new Error(`${path} is not a list that can be updated. Correct it first.`)
    const { text } = change(order)
    if (text !== order.text) this.changes[path] = text
  }

  unlist(entry: Entry): void {
    // Another page or folder of the same name still needs the line.
    if (
      treeOf(this.#site)
        .listed.get(listedIn(entry))
        ?.some(({ name }) => name === entry.name)
    )
      return
    this.edit(listedIn(entry), (order) => {
      while (order.indexOf(entry.name) >= 0) order = order.apply(order.removal(order.indexOf(entry.name)))
      return order
    })
  }

  /** Lists an entry, and the new folders that it is in. */
  list(entry: Entry, earlier: Site): void {
    const isNewFolder = !treeOf(earlier).listed.has(listedIn(entry))
    const append = (order: Order) =>
      order.indexOf(entry.name) < 0 ? order.apply(order.insertion([entry.name])) : order
    this.edit(listedIn(entry), append, isNewFolder && this.#site.layout === 'readme')
    if (isNewFolder && entry.parent && !entry.parent.file && entry.parent.kind !== 'section')
      this.list(entry.parent, earlier)
  }

  /** Puts an entry before a sibling, or last. */
  place(entry: Entry, before: string | null): void {
    const folder = listedIn(entry)
    const siblings = treeOf(this.#site).listed.get(folder) ?? []
    const next = siblings.find(({ path }) => path === before)
    if (before !== null && !next) throw new Error(`${before} is not in the same folder as ${entry.path}.`)
    const move = (order: Order) => {
      // What the list leaves out is shown last, so it has to be listed before anything can go after it.
      const unlisted = siblings.map(({ name }) => name).filter((name) => order.indexOf(name) < 0)
      if (unlisted.length > 0) order = order.apply(order.insertion(unlisted))
      return order.move(order.indexOf(entry.name), next && order.indexOf(next.name))
    }
    this.edit(folder, move, this.#site.layout === 'readme')
  }
}

function carryOut(site: Site, { page, path, moves }: Plan, added: FileChanges, { before }: Position = {}): FileChanges {
  const moved: FileChanges = {}
  for (const old of moves.keys()) moved[old] = null
  for (const [old, next] of moves) moved[next] = site.files.get(old)!.text
  const after = updateSite(site, { ...moved, ...added })
  const entry = pageAt(after, path)
  const orders = new Orders(after)

  if (!page || listedIn(page) !== listedIn(entry)) {
    if (page) orders.unlist(page)
    orders.list(entry, site)
  } else if (page.name !== entry.name) {
    orders.edit(listedIn(entry), (order) => {
      // A line that was left over from a deleted page of the new name would become a second one.
      const [index, stale] = [order.indexOf(page.name), order.indexOf(entry.name)]
      if (index < 0) return order
      const renamed = order.apply(order.renaming(index, entry.name))
      return stale < 0 || stale === index ? renamed : renamed.apply(renamed.removal(stale))
    })
  }
  if (before !== undefined) orders.place(entry, before)
  return { ...moved, ...added, ...relink(site, after, moves), ...orders.changes }
}

/** Renames or moves a page. */
export function renamePage(site: Site, path: string, to: string, position?: Position): FileChanges {
  return carryOut(site, planMove(site, path, to), {}, position)
}

/** Adds a page. */
export function addPage(site: Site, path: string, markdown: string, position?: Position): FileChanges {
  const plan = planMove(site, undefined, path)
  return carryOut(site, plan, { [plan.path]: markdown }, position)
}

/** Deletes a page with its children. */
export function removePage(site: Site, path: string): FileChanges {
  const page = pageAt(site, path)
  const paths = filesOf(site, page)
  // The caller could not put back a file whose text it does not have.
  const unread = paths.find((each) => site.files.get(each)?.unreadable !== undefined)
  if (unread) throw new Error(`${unread} cannot be read, so it is not deleted.`)
  const removed = Object.fromEntries(paths.map((each) => [each, null]))
  const orders = new Orders(updateSite(site, removed))
  orders.unlist(page)
  return { ...removed, ...orders.changes }
}

/** Moves a page or folder among its siblings. */
export function reorder(site: Site, path: string, { before = null }: Position): FileChanges {
  const entry = treeOf(site).byPath.get(path)
  if (!entry || entry.kind === 'section') throw new Error(`There is no page or category ${path}.`)
  if (site.layout === 'plain' && !site.files.has(inFolder(listedIn(entry), ORDER_FILE))) {
    throw new Error(`This folder is in order of name. To choose another order, add an empty ${ORDER_FILE} to it.`)
  }
  const orders = new Orders(site)
  orders.place(entry, before)
  return orders.changes
}
