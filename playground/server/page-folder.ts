import { existsSync, lstatSync, realpathSync } from 'node:fs'
import { join, posix } from 'node:path'
import { type Listing, type PageFile, Refusal } from '../protocol.ts'
import { decode, encode } from '../folder/encoding.ts'
import { holds, locate, readIfThere, versionOf } from '../folder/locate.ts'
import { isMdxSite } from '../folder/mdx-site.ts'
import { listFiles } from '../folder/read-folder.ts'
import { writeAtomically } from '../folder/write-atomically.ts'

/** Whether a file is one that the editor opens. */
export const isPagePath = (path: string): boolean => /\.(?:mdx?|markdown)$/i.test(path)

const IMAGE_TYPES = new Map([
  ['.avif', 'image/avif'],
  ['.bmp', 'image/bmp'],
  ['.gif', 'image/gif'],
  ['.ico', 'image/x-icon'],
  ['.jpeg', 'image/jpeg'],
  ['.jpg', 'image/jpeg'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.webp', 'image/webp'],
])

/** What a wiki embed can show. */
const MEDIA_TYPES = new Map([
  ...IMAGE_TYPES,
  ...['mp4', 'webm'].map((ending) => [`.${ending}`, `video/${ending}`] as const),
  ...['flac', 'ogg', 'wav'].map((ending) => [`.${ending}`, `audio/${ending}`] as const),
  ['.m4a', 'audio/mp4'],
  ['.mov', 'video/quicktime'],
  ['.mp3', 'audio/mpeg'],
  ['.ogv', 'video/ogg'],
  ['.pdf', 'application/pdf'],
])

const mediaType = (path: string) => MEDIA_TYPES.get(posix.extname(path).toLowerCase())

function imageType(path: string): string {
  const type = IMAGE_TYPES.get(posix.extname(path).toLowerCase())
  if (type) return type
  throw new Refusal('invalid', `${path} is not an image. Use one of ${[...IMAGE_TYPES.keys()].join(', ')}.`)
}

/**
 * The pages and images in one folder, and nothing outside it. Paths are from the folder, with `/`.
 * Every method is synchronous, so two requests never interleave between a check and a write.
 */
export class PageFolder {
  /** Its real path. */
  readonly root: string

  constructor(folder: string) {
    this.root = realpathSync(folder)
  }

  list(): Listing {
    const files = listFiles(this.root).paths.filter(
      (path) => (isPagePath(path) || mediaType(path)) && this.isInReach(path),
    )
    return {
      folder: this.root,
      pages: files.filter(isPagePath),
      media: files.filter(mediaType),
      isVault: existsSync(join(this.root, '.obsidian')),
      isMdxSite: isMdxSite(this.root),
    }
  }

  /** A page that is not there is empty, with no version. */
  read(path: string): PageFile {
    const bytes = readIfThere(this.locatePage(path))
    return { ...decode(bytes ?? Buffer.of()), version: versionOf(bytes) }
  }

  /** Saves a page if the file on disk is still `version`, and gives it back with its new version. */
  write(path: string, { text, encoding, version }: PageFile): PageFile {
    const file = this.locatePage(path)
    const bytes = encode(text, encoding)
    writeAtomically(file, bytes, () => {
      if (versionOf(readIfThere(file)) === version) return
      throw new Refusal('changed', version ? `${path} has changed on disk.` : `${path} already exists.`)
    })
    return { text, encoding, version: versionOf(bytes) }
  }

  readImage(path: string): { bytes: Buffer; type: string } {
    const type = mediaType(path) ?? imageType(path)
    const bytes = readIfThere(locate(this.root, path))
    if (!bytes) throw new Refusal('missing', `There is no ${path}.`)
    return { bytes, type }
  }

  /** Stores an image beside a page, under a name that is free and needs no escaping, and gives that name. */
  addImage(pagePath: string, wantedName: string, bytes: Buffer): string {
    imageType(wantedName)
    const { name: stem, ext } = posix.parse(wantedName.normalize().toLowerCase())
    const words = stem.slice(0, 60).match(/[\p{L}\p{N}]+/gu) ?? ['image']
    const folder = locate(this.root, posix.dirname(pagePath))
    for (let number = 1; ; number++) {
      const name = [...words, ...(number > 1 ? [number] : [])].join('-') + ext
      if (lstatSync(join(folder, name), { throwIfNoEntry: false })) continue
      writeAtomically(join(folder, name), bytes)
      return name
    }
  }

  /** The real path of a page. It refuses any other path. */
  locatePage(path: string): string {
    const file = locate(this.root, path)
    if (!isPagePath(path) || !isPagePath(file))
      throw new Refusal('invalid', `${path} is not a .md or .mdx file, and the editor opens no others.`)
    return file
  }

  /** Whether a file that is listed can be opened: it is no symbolic link, or one that leads to a file in the folder. */
  private isInReach(path: string): boolean {
    const file = join(this.root, path)
    if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return true
    return existsSync(file) && holds(this.root, realpathSync(file))
  }
}
