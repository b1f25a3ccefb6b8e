import { randomUUID } from 'node:crypto'
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { locate } from '../folder/locate.ts'
import { readFile } from '../folder/read-folder.ts'
import { writeAtomically } from '../folder/write-atomically.ts'
import { type Deleted, type PageFile, Refusal } from '../protocol.ts'
import { locateOwn, makeLocal } from './dot-folder.ts'
import { ReviewFiles } from './review-files.ts'

/** What it takes to put a deleted page back. */
export type TrashEntry = Deleted & {
  /** The paths of the files that were deleted. */
  files: string[]
  /** The sidebar entry that came after the page. */
  next?: string
  /** The `_order.yaml` that listed the page, with its text before and after. */
  order?: { path: string; before: string; after: string }
}

/** Copies of deleted pages: a folder for each, with an `entry.json`, the files as they were, and their reviews. */
export class Trash {
  private readonly root: string

  constructor(root: string) {
    this.root = root
  }

  /** Copies files that are about to be deleted. */
  add(deleted: Omit<TrashEntry, 'id' | 'time'>): TrashEntry {
    const entry = { ...deleted, id: randomUUID(), time: new Date().toISOString() }
    const folder = makeLocal(this.root, `deleted/${entry.id}`)
    for (const path of entry.files) {
      const [file, copy] = [locate(this.root, path), join(folder, 'files', path)]
      writeAtomically(copy, readFileSync(file))
      chmodSync(copy, statSync(file).mode)
    }
    writeAtomically(join(folder, 'entry.json'), Buffer.from(JSON.stringify(entry, null, 2)))
    return entry
  }

  /** The latest first. */
  list(): Deleted[] {
    const folder = locateOwn(this.root, 'local/deleted')
    return (existsSync(folder) ? readdirSync(folder) : [])
      .flatMap((name) => {
        try {
          const { id, path, title, time, pages } = this.entry(name)
          return { id, path, title, time, pages }
        } catch {
          // A delete that was interrupted leaves a folder with no entry, and the page where it was.
          return []
        }
      })
      .toSorted((a, b) => b.time.localeCompare(a.time))
  }

  entry(id: string): TrashEntry {
    const file = join(this.folderOf(id), 'entry.json')
    if (!statSync(file, { throwIfNoEntry: false })) throw new Refusal('missing', 'That page is not among the deleted.')
    return { ...JSON.parse(readFileSync(file, 'utf8')), id }
  }

  /** A deleted file. */
  read(id: string, path: string): PageFile {
    const file = readFile(join(this.folderOf(id), 'files'), path)
    if (file.version === null) throw new Refusal('missing', `The copy of ${path} is gone.`)
    return file
  }

  /** Gives a file that has been written again the permissions that it had. */
  restoreMode(id: string, path: string): void {
    chmodSync(locate(this.root, path), statSync(locate(join(this.folderOf(id), 'files'), path)).mode)
  }

  /** Where the threads and proposals of a deleted page are. */
  reviewsOf(id: string): ReviewFiles {
    return new ReviewFiles(this.root, `local/deleted/${id}/review`)
  }

  /** Drops the copies of the files. A review that could not be moved back stays. */
  remove(id: string): void {
    const folder = this.folderOf(id)
    const paths = existsSync(join(folder, 'review')) ? ['entry.json', 'files'] : ['']
    for (const path of paths) rmSync(join(folder, path), { recursive: true, force: true })
  }

  private folderOf(id: string): string {
    if (!/^[\w-]+$/.test(id)) throw new Refusal('invalid', 'That is not the id of a deleted page.')
    return locateOwn(this.root, `local/deleted/${id}`)
  }
}
