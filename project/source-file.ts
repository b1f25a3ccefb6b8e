import type { RootContent } from 'mdast'
import { frontMatter } from '../extensions/front-matter/index.ts'
import { readYaml } from '../extensions/front-matter/yaml/read.ts'
import type { ParsedPage } from '../kit/diagnostics.ts'
import { languageOf } from '../kit/language.ts'
import { PAGE } from '../parser/input.ts'
import { lineStart, nextLine } from '../parser/lines.ts'
import { childrenOf } from '../parser/nodes.ts'
import { isElement } from '../parser/props.ts'
import { parseSections } from '../parser/sections.ts'
import type { Options } from '../schema/language.ts'
import { toPage } from '../schema/page.ts'
import { cached } from './cache.ts'
import { FileYaml } from './yaml.ts'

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
export const frontMatterOf = cached((file: SourceFile): FileYaml => {
  const { text } = file
  const end = bodyStart(file)
  const from = end && nextLine(text, 0)
  const yaml = text.slice(from, end && lineStart(text, end)).replace(/(?:\r\n?|\n)$/, '')
  return new FileYaml(readYaml(yaml), from)
})

/** A parsed page takes about a hundred times the memory of its text, so only the latest is kept. */
let latest: { path: string; page: ParsedPage } | undefined

function hasHeading(node: RootContent): boolean {
  return node.type === 'heading' || (isElement(node) && /^h[1-6]$/.test(node.name)) || childrenOf(node).some(hasHeading)
}

/**
 * Parses a page. Another version of the latest page is parsed only where it differs. Returns the error if it fails.
 * Only headings are read from the document, so it leaves out the sections that have none.
 */
export function parseFile({ path, text, options }: SourceFile): ParsedPage | Error {
  const language = languageOf(options)
  const previous = latest?.path === path && latest.page.language === language ? latest.page : undefined
  if (previous?.text === text) return previous
  try {
    const parse = parseSections(text, { grammar: language.grammar, scope: PAGE, previous })
    const sections = parse.sections.filter(({ nodes }) => nodes.some(hasHeading))
    latest = { path, page: { ...parse, language, doc: toPage({ ...parse, sections }, language, PAGE).doc } }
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
