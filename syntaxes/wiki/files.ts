import { slug } from 'github-slugger'
import type { SyntaxChoice } from '../index.ts'
import type { NoteOptions, WikiLinksOptions } from './options.ts'
import type { Target } from './link.ts'

const MEDIA = {
  image: /\.(?:avif|bmp|gif|jpe?g|png|svg|webp)$/i,
  video: /\.(?:mkv|mov|mp4|ogv|webm)$/i,
  audio: /\.(?:3gp|flac|m4a|mp3|ogg|wav)$/i,
  pdf: /\.pdf$/i,
}
/** A kind of media file that an embed can show. */
export type Medium = keyof typeof MEDIA

const MAX_CHOICES = 50

/** What kind of media a file is, unless it is a note. */
export function mediumOf(path: string): Medium | undefined {
  return (Object.keys(MEDIA) as Medium[]).find((medium) => MEDIA[medium].test(path))
}

const withoutEnding = (path: string): string => path.replace(/\.mdx?$/i, '')
const bare = (path: string): string => withoutEnding(path).replace(/^(?:\.{0,2}\/)+/, '')
const nameOf = (path: string): string => bare(path.slice(path.lastIndexOf('/') + 1))
const fold = (text: string): string => text.normalize().toLowerCase()

const indexes = new WeakMap<readonly string[], Map<string, string[]>>()

/** The files that have the same name as a path, the nearest to the root first. */
function filesWithSameName(files: readonly string[], path: string): string[] {
  let index = indexes.get(files)
  if (!index) {
    indexes.set(files, (index = new Map()))
    for (const file of files.toSorted((a, b) => a.split('/').length - b.split('/').length)) {
      const name = fold(nameOf(file))
      if (!index.get(name)?.push(file)) index.set(name, [file])
    }
  }
  return index.get(fold(nameOf(path))) ?? []
}

/** The file that a target resolves to. If the host gave no list of files, every target counts as a file. */
export function findFile(target: string, { files, matching }: WikiLinksOptions): string | undefined {
  if (!files) return target
  const wanted = bare(target)
  return filesWithSameName(files, target).find((file) =>
    matching === 'exact' ? bare(file) === wanted : fold(`/${bare(file)}`).endsWith(fold(`/${wanted}`)),
  )
}

/** The address of a path, and of a heading or block in it. An empty path is the page itself. */
export function addressOf(path: string, anchor: string | null, options: WikiLinksOptions): string | undefined {
  const { permalinks = {}, toUrl = (file) => bare(file).split('/').map(encodeURIComponent).join('/') } = options
  const page = path && (Object.hasOwn(permalinks, path) ? permalinks[path] : toUrl(path))
  if (page === undefined || !anchor) return page
  const last = anchor.slice(anchor.lastIndexOf('#') + 1)
  return `${page}#${last.startsWith('^') || mediumOf(path) ? last : slug(last)}`
}

/** The files that match a query, each with the shortest link that resolves to it. */
export function searchFiles(query: string, options: WikiLinksOptions): SyntaxChoice[] {
  const { files = [], matching } = options
  const wanted = fold(query.trim())
  const rank = (file: string): number => Number(!fold(nameOf(file)).startsWith(wanted)) * 2 + Number(!!mediumOf(file))
  return files
    .filter((file) => !/[[\]#|]/.test(file) && wanted.split(/\s+/).every((word) => fold(file).includes(word)))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_CHOICES)
    .map((file) => {
      const isPlain = matching !== 'exact' && filesWithSameName(files, file).length === 1
      return { label: nameOf(file), description: file, markdown: `[[${isPlain ? nameOf(file) : bare(file)}]]` }
    })
}

/** The text of a link, given the file that it was found to name. */
export function linkText({ target, anchor, alias }: Target, file: string | undefined, options: NoteOptions): string {
  const title = (file && options.titleOf?.(file)) || target
  return alias ?? [title, ...(anchor?.split('#') ?? [])].filter(Boolean).join(' › ')
}

/** The name and size of an embedded file, from an alias such as `A kiln|200x300`. */
export function mediaLook({ target, alias }: Target): { name: string; width?: string; height?: string } {
  const [, text, width, height] = /^(.*?)(?:(?:^|\|)\s*(\d{1,4})(?:x(\d{1,4}))?)?$/s.exec(alias ?? '') ?? []
  return { name: text.trim() || target, width, height }
}
