import { type Listing, type Overview, VAULT_SYNTAXES } from '../../protocol.ts'
import { withStorage } from '../files/storage.ts'

/** Each syntax with a sample of it, in the order in which they are given to the editor. */
export const SAMPLES = {
  math: '$x^2$',
  directives: ':::note',
  wikiLinks: '[[Page]]',
  obsidian: '> [!tip] ==text==',
  wikiRefs: ':type::[[Page]]',
  citations: '[@key, p. 3]',
  tags: '#tag @name',
  references: '[label][ticket:1]',
}
/** The name of an optional syntax. */
export type SyntaxName = keyof typeof SAMPLES
/** The names of all the optional syntaxes, in order. */
export const NAMES = Object.keys(SAMPLES) as SyntaxName[]

/** What each dialect is called. */
export const DIALECTS = { readme: "ReadMe's dialect", gfm: 'GitHub Flavored Markdown', mdx: 'MDX' }

/** Which Markdown a page is read as. */
export type Choice = { dialect: keyof typeof DIALECTS; names: SyntaxName[]; strict?: boolean }

/** The syntaxes that a page's front matter lists, as `syntaxes: [math, tags]`. */
function listedIn(text: string): SyntaxName[] | undefined {
  const frontMatter = /^---\r?\n.*?\n---/s.exec(text)?.[0] ?? ''
  const words = /^syntaxes:(.*)/m.exec(frontMatter)?.[1].split(/\W+/)
  return words && NAMES.filter((name) => words.includes(name))
}

/**
 * How a page is read: as the project says, unless the writer has chosen otherwise. A choice is kept for the folder, but a
 * page that lists its syntaxes has one of its own. It lapses when the project's settings change.
 */
export function choiceStore(
  { folder, isVault }: Listing,
  { language, settings }: Pick<Overview, 'language' | 'settings'>,
  path: string,
  text: string,
): { first: Choice; keep(choice: Choice): void } {
  const listed = listedIn(text)
  const key = `syntaxes:${folder}:${listed ? path : ''}`
  const named: readonly string[] = language.names ?? (isVault ? VAULT_SYNTAXES : [])
  const usual: Choice = {
    dialect: /\.mdx$/i.test(path) ? language.mdxDialect : language.dialect,
    names: listed ?? NAMES.filter((name) => named.includes(name)),
    strict: language.strict,
  }
  const stored = withStorage((storage) => JSON.parse(storage.getItem(key) ?? 'null'))
  return {
    first: stored && stored.settings === settings ? stored : usual,
    keep: (choice) => withStorage((storage) => storage.setItem(key, JSON.stringify({ ...choice, settings }))),
  }
}
