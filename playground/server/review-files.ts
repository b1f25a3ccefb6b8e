import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { decode } from '../folder/encoding.ts'
import { readIfThere, versionOf } from '../folder/locate.ts'
import { listFiles } from '../folder/read-folder.ts'
import { reasonOf } from '../folder/system-errors.ts'
import { writeAtomically } from '../folder/write-atomically.ts'
import { removeEmptyFolders } from '../folder/write-files.ts'
import { Refusal, type ReviewCount } from '../protocol.ts'
import { isSameJson, mergeReviews, NO_REVIEW, type Review, toReview } from '../review.ts'
import { DOT_FOLDER, locateOwn } from './dot-folder.ts'

/** The format that is written, and the latest that is read. docs/playground.md describes it. */
const VERSION = 1

/** A review file as it was read. `others` are the keys that this version does not know, which are written back. */
type Stored = { review: Review; others: object; version: string | null; lineEnding: string }

function parse(bytes: Buffer): Omit<Stored, 'version'> {
  const { text } = decode(bytes)
  if (/^<{7} /m.test(text)) throw new Error("It has git's conflict markers.")
  let json: Record<string, unknown> | null
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw new Error(`It is not valid JSON: ${(error as Error).message}.`)
  }
  const { version, threads: _threads, proposals: _proposals, ...others } = json ?? {}
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`It is in format ${version}, from a newer readme-editor. Update this one to open it.`)
  }
  if (version !== VERSION) throw new Error(`Its "version" is not ${VERSION}.`)
  return { review: toReview(json), others, lineEnding: text.includes('\r\n') ? '\r\n' : '\n' }
}

/** The threads and proposals of a project's pages, in a JSON file for each page. */
export class ReviewFiles {
  private readonly root: string
  private readonly folder: string

  /** @param folder Where in the dot folder the files are. */
  constructor(root: string, folder = 'review') {
    this.root = root
    this.folder = folder
  }

  read(page: string): Review {
    return this.load(page).review
  }

  /** Applies the changes from `base` to `review` to whatever the file has now, and gives the result. */
  write(page: string, base: Review, review: Review): Review {
    const stored = this.load(page)
    const merged = mergeReviews(base, review, stored.review)
    if (!isSameJson(merged, stored.review)) this.save(page, { ...stored, review: merged })
    return merged
  }

  /** Moves a page's file after the page. If the new path has one too, they are joined. @throws If that cannot be done. */
  move(page: string, to: string, target: ReviewFiles = this): void {
    if (!existsSync(join(this.root, this.pathOf(page)))) return
    const [file, next] = [this.locate(page), target.locate(to)]
    if (existsSync(next)) {
      target.write(to, NO_REVIEW, this.read(page))
      rmSync(file)
    } else {
      mkdirSync(dirname(next), { recursive: true })
      renameSync(file, next)
    }
    removeEmptyFolders(join(this.root, DOT_FOLDER), dirname(file))
  }

  /** The pages that have open threads or proposals. A file that cannot be read is reported when its page is opened. */
  list(): ReviewCount[] {
    const folder = locateOwn(this.root, this.folder)
    const files = existsSync(folder) ? listFiles(folder).paths : []
    return files.flatMap((file) => {
      const path = file.replace(/\.json$/, '')
      try {
        const { threads, proposals } = this.read(path)
        const count = { path, threads: threads.filter(({ resolved }) => !resolved).length, proposals: proposals.length }
        return count.threads + count.proposals > 0 ? count : []
      } catch {
        return []
      }
    })
  }

  private pathOf(page: string): string {
    return `${DOT_FOLDER}/${this.folder}/${page}.json`
  }

  private locate(page: string): string {
    return locateOwn(this.root, `${this.folder}/${page}.json`)
  }

  private load(page: string): Stored {
    try {
      const bytes = readIfThere(this.locate(page))
      return { review: NO_REVIEW, others: {}, lineEnding: '\n', ...(bytes && parse(bytes)), version: versionOf(bytes) }
    } catch (error) {
      throw new Refusal('invalid', `${this.pathOf(page)} cannot be read, and is left as it is. ${reasonOf(error)}`)
    }
  }

  private save(page: string, { review, others, version, lineEnding }: Stored): void {
    const file = this.locate(page)
    const checkUnchanged = () => {
      if (versionOf(readIfThere(file)) !== version) throw new Error('It changed while it was being written.')
    }
    try {
      if (review.threads.length + review.proposals.length + Object.keys(others).length > 0) {
        const json = `${JSON.stringify({ version: VERSION, ...review, ...others }, null, 2)}\n`
        return writeAtomically(file, Buffer.from(json.replaceAll('\n', lineEnding)), checkUnchanged)
      }
      checkUnchanged()
      rmSync(file)
      removeEmptyFolders(join(this.root, DOT_FOLDER), dirname(file))
    } catch (error) {
      throw new Refusal('failed', `${this.pathOf(page)} was not saved. ${reasonOf(error)}`)
    }
  }
}
