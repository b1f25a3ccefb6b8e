import { frontMatter } from '../extensions/front-matter/index.ts'
import { languageOf } from '../kit/language.ts'
import { lineStart, nextLine } from '../parser/lines.ts'
import type { Options } from '../schema/language.ts'
import { openPage, type Page } from '../schema/page.ts'
import { cached } from './cache.ts'
import { Yaml } from './yaml.ts'

/** One version of a file. What is worked out from it is cached on it, and so carries over to an updated project. */
export interface SourceFile {
  readonly path: string
  readonly text: string
  readonly options: Required<Options>
  /** Why the file could not be read. Its text is then empty. */
  readonly unreadable?: string
}

/** The offset after a page's front matter, or 0. */
export const bodyStart = ({ text }: SourceFile): number => frontMatter.parse?.preamble?.end(text) ?? 0

/** A page's front matter, which is empty if it has none. */
export const frontMatterOf = cached((file: SourceFile): Yaml => {
  const end = bodyStart(file)
  return end ? new Yaml(file.text, nextLine(file.text, 0), lineStart(file.text, end)) : new Yaml('')
})

/** A whole file as YAML. */
export const yamlOf = cached(({ text }: SourceFile) => new Yaml(text))

/** A parsed page takes about a hundred times the memory of its text, so only the latest is kept. */
let latest: { path: string; page: Page } | undefined

/** Parses a page. Another version of the latest page is parsed only where it differs. Returns the error if it fails. */
export function parseFile({ path, text, options }: SourceFile): Page | Error {
  const language = languageOf(options)
  const previous = latest?.path === path && latest.page.language === language ? latest.page : undefined
  try {
    latest = { path, page: openPage(text, language, { previous }) }
    return latest.page
  } catch (error) {
    return error as Error
  }
}

/** The offset of each line. */
export const lineStartsOf = cached(({ text }: SourceFile): number[] => [
  0,
  ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length),
])

/** The line ending that a text uses. */
export const lineEndingOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'
