import { posix } from 'node:path'
import type { FileChanges, Project, SidebarItem } from 'readme-editor/project'
import { stringify } from 'yaml'
import { toWrites, writeFiles } from '../folder/write-files.ts'
import { type Deleted, type Move, type Moved, type PageFile, type Placement, Refusal } from '../protocol.ts'
import type { LiveProject } from './live-project.ts'
import { isPagePath } from './page-folder.ts'
import type { ReviewFiles } from './review-files.ts'
import { Trash } from './trash.ts'

/** A sidebar item with the list that it is in. */
function find(items: SidebarItem[], path: string): { item: SidebarItem; siblings: SidebarItem[] } | undefined {
  for (const item of items) {
    const found = item.path === path ? { item, siblings: items } : find(item.children, path)
    if (found) return found
  }
}

/** Runs a method of the project, whose errors are about what the writer asked for. */
function asked<Result>(edit: () => Result): Result {
  try {
    return edit()
  } catch (error) {
    throw new Refusal('invalid', (error as Error).message)
  }
}

/** The path for a page's file. A page that moves keeps its ending, and stays an index if it is one. */
function pathFor(project: Project, { parent, name }: Placement, moving?: SidebarItem): string {
  if (!name.trim()) throw new Refusal('invalid', 'Give the page a name.')
  if (parent.endsWith('/')) throw new Refusal('invalid', 'Give the category a name.')
  const folder = find(project.sidebar, parent)?.item.folder ?? parent
  const path = folder ? `${folder}/${name}` : name
  if (project.layout === 'plain') return isPagePath(name) ? path : path + (moving ? posix.extname(moving.path) : '.md')
  if (name.includes('/')) throw new Refusal('invalid', 'A slug cannot hold a slash.')
  return path + (moving ? moving.path.slice(moving.folder.length) : '.md')
}

/** Makes, moves, deletes and restores pages, with all that goes with them: links, order, reviews and unsaved work. */
export class ProjectEdits {
  readonly trash: Trash
  private readonly live: LiveProject
  private readonly reviews: ReviewFiles
  /** Where each page went that has moved while the server ran. A window may still know it by its old path. */
  private readonly moves = new Map<string, string>()
  private readonly deleted = new Set<string>()

  constructor(live: LiveProject, reviews: ReviewFiles) {
    this.live = live
    this.reviews = reviews
    this.trash = new Trash(live.root)
    live.on('moved', (moves) => this.follow(moves))
    live.on('change', () => this.forgetPathsInUse())
  }

  /** The path that a page has moved to, if it has and nothing has taken its place. */
  movedTo(path: string): string | undefined {
    return this.moves.get(path)
  }

  /** Whether a page was deleted here, and is not back. */
  isDeleted(path: string): boolean {
    return this.deleted.has(path)
  }

  /** Makes a page, and gives its path. */
  async create(placement: Placement, title: string): Promise<string> {
    const project = await this.current()
    const path = pathFor(project, placement)
    const text = project.layout === 'readme' ? `---\n${stringify({ title: title || placement.name })}---\n` : ''
    const changes = asked(() => project.add(path, text, { before: placement.before }))
    this.apply(changes, project.movedPaths(undefined, path))
    return path
  }

  async move({ path, drafts, ...placement }: Move): Promise<Moved> {
    const project = await this.current()
    const { item } = find(project.sidebar, path) ?? {}
    if (!item) throw new Refusal('missing', `There is no ${path}.`)
    const position = { before: placement.before }
    const to = item.page ? pathFor(project, placement, item) : path
    if (to === path) {
      if (position.before !== undefined) this.apply(asked(() => project.reorder(path, position)))
      return { path, moves: {}, relinked: 0, drafts: {} }
    }

    const changes = asked(() => project.rename(path, to, position))
    const moves = project.movedPaths(path, to)
    const unsaved = Object.entries(drafts).filter(([each]) => this.live.files.has(each))
    const withDrafts = project.update(Object.fromEntries(unsaved.map(([each, { text }]) => [each, text])))
    const draftChanges = unsaved.length > 0 ? asked(() => withDrafts.rename(path, to, position)) : {}
    const upToDate = new Set(unsaved.filter(([each, { version }]) => this.live.files.get(each)?.version === version))
    const relinked = Object.keys(changes).filter(
      (each) => isPagePath(each) && changes[each] && this.live.files.has(each),
    )

    const written = this.apply(changes, moves)
    const rewritten = unsaved.map((entry) => {
      const [each, draft] = entry
      const now = moves[each] ?? each
      return [each, { text: draftChanges[now] ?? draft.text, file: upToDate.has(entry) ? written.get(now) : undefined }]
    })
    return { path: moves[path], moves, relinked: relinked.length, drafts: Object.fromEntries(rewritten) }
  }

  async delete(path: string): Promise<Deleted> {
    const project = await this.current()
    const changes = asked(() => project.remove(path))
    const { item, siblings } = find(project.sidebar, path)!
    const files = Object.keys(changes).filter((each) => changes[each] === null)
    const order = Object.keys(changes).find((each) => changes[each] !== null)
    const entry = this.trash.add({
      path,
      files,
      title: item.title,
      next: siblings[siblings.indexOf(item) + 1]?.path,
      pages: files.filter((each) => !each.endsWith('.yaml')).length,
      order: order ? { path: order, before: this.live.files.get(order)!.text, after: changes[order]! } : undefined,
    })
    try {
      this.apply(changes)
    } catch (error) {
      // The copies are kept if the failure has left any file deleted.
      if (files.every((each) => this.live.files.has(each))) this.trash.remove(entry.id)
      throw error
    }
    for (const each of files) {
      this.deleted.add(each)
      this.moveReview(() => this.reviews.move(each, each, this.trash.reviewsOf(entry.id)))
    }
    return entry
  }

  /** Puts a deleted page back, and gives its path. */
  async restore(id: string): Promise<string> {
    const project = await this.current()
    const { path, files, next, order } = this.trash.entry(id)
    const taken = files.find((each) => this.live.paths.includes(each))
    if (taken) throw new Refusal('changed', `${taken} exists again. Rename it, and then restore this page.`)
    const copies = new Map(files.map((each) => [each, this.trash.read(id, each)]))

    let changes: FileChanges = order ? { [order.path]: order.before } : {}
    let moves: Record<string, string> = {}
    // If the list has changed since, the page is added to it as a new one would be.
    if (order && this.live.files.get(order.path)?.text !== order.after) {
      const folderOf = (item?: SidebarItem) => posix.dirname(item?.folder ?? '')
      const isNextThere = next && folderOf(find(project.sidebar, next)?.item) === posix.dirname(order.path)
      changes = asked(() => project.add(path, copies.get(path)!.text, { before: isNextThere ? next : undefined }))
      moves = project.movedPaths(undefined, path)
    }
    for (const [each, { text }] of copies) changes[each] = text
    this.apply(changes, moves, copies)
    for (const each of files) {
      this.trash.restoreMode(id, each)
      this.moveReview(() => this.trash.reviewsOf(id).move(each, each, this.reviews))
    }
    this.trash.remove(id)
    return path
  }

  /** The project as it is on disk now. Nothing is awaited between this and the write that is made from it. */
  private current(): Promise<Project> {
    this.live.scan()
    return this.live.whenRead()
  }

  /** Writes all the changes or none. `copies` give new files their encodings. Returns the files that were written. */
  private apply(
    changes: FileChanges,
    moves: Record<string, string> = {},
    copies?: Map<string, PageFile>,
  ): Map<string, PageFile> {
    const writes = toWrites(changes, this.live.files, moves).map((write) => ({
      ...write,
      encoding: copies?.get(write.path)?.encoding ?? write.encoding,
    }))
    try {
      const versions = writeFiles(this.live.root, writes)
      this.follow(moves)
      return new Map(
        writes.map(({ path, text, encoding }) => [path, { text: text ?? '', encoding, version: versions[path] }]),
      )
    } finally {
      this.live.scan(Object.keys(changes))
    }
  }

  private follow(moves: Record<string, string>): void {
    const pages = new Map(Object.entries(moves).filter(([from]) => isPagePath(from)))
    for (const [first, last] of this.moves) this.moves.set(first, pages.get(last) ?? last)
    for (const [from, to] of pages) {
      this.moves.set(from, to)
      this.moveReview(() => this.reviews.move(from, to))
    }
  }

  private forgetPathsInUse(): void {
    for (const known of [this.moves, this.deleted]) {
      for (const path of known.keys()) if (this.live.files.has(path)) known.delete(path)
    }
  }

  /** The page has moved already, so a review that cannot follow stays where it is. */
  private moveReview(move: () => void): void {
    try {
      move()
    } catch (error) {
      console.warn(`A review file was not moved with its page. ${(error as Error).message}`)
    }
  }
}
