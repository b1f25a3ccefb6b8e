import type { Dialect } from '../../schema/language.ts'

/** Whether front matter has a key at its top level. */
export const hasKey = (yaml: string, key: string): boolean => new RegExp(`^${key}:`, 'm').test(yaml)

/** The keys that hold a page's title and its excerpt. One of ReadMe's custom blocks has only a name. */
export function headerKeys(yaml: string, { dialect = 'readme' }: { dialect?: Dialect }): [string, string?] {
  if (dialect !== 'readme' || hasKey(yaml, 'recipe')) return ['title', 'description']
  return hasKey(yaml, 'name') && !hasKey(yaml, 'title') && !hasKey(yaml, 'excerpt') ? ['name'] : ['title', 'excerpt']
}

const ESCAPE = /\\(x\p{AHex}{2}|u\p{AHex}{4}|U000\p{AHex}{5}|.)/gu

function unescaped(_: string, code: string): string {
  if (code.length > 2) return String.fromCodePoint(parseInt(code.slice(1), 16))
  return code === 'n' ? '\n' : code
}

/** Matches a top-level key and the lines of its value. */
const entryOf = (key: string): RegExp => new RegExp(`^${key}:(.*(?:\\n+[ \\t].*)*)`, 'm')

/** Words that YAML reads as the same text without quotes. */
const PLAIN = /^(?!(?:true|false|null|yes|no|on|off)$)\p{L}[\p{L}\p{N} ,.'()?!/-]*$/iu

/**
 * Sets a key's text without the YAML library, so that a key typed before that has loaded is saved too. It gives nothing
 * if the value's quotes, folding or comment might change, unless that `mayRespell`.
 */
export function withText(yaml: string, key: string, text: string, mayRespell: boolean): string | undefined {
  const [entry, value] = [entryOf(key).exec(yaml), text.trim()]
  const isPlain = PLAIN.test(value)
  if (!mayRespell && !(isPlain && (entry ? PLAIN.test(entry[1].slice(1)) : !yaml))) return
  const line = `${key}: ${isPlain ? value : JSON.stringify(value)}`
  if (entry) return yaml.slice(0, entry.index) + line + yaml.slice(entry.index + entry[0].length)
  return yaml ? `${yaml}\n${line}` : line
}

/**
 * What a key most likely holds. It is shown until the YAML library has loaded, so that the header has its height from
 * the first paint.
 */
export function guessText(yaml: string, key: string): string {
  const source = entryOf(key).exec(yaml)?.[1].trim() ?? ''
  const lines = source.split('\n').map((line) => line.trim())
  if (source[0] === '|') return lines.slice(1).join('\n')
  const folded = lines
    .slice(source[0] === '>' ? 1 : 0)
    .join('\n')
    .replace(/\n+/g, (breaks) => breaks.slice(1) || ' ')
  if (source[0] === '>') return folded
  if (source[0] === "'") return folded.slice(1, folded.lastIndexOf("'")).replaceAll("''", "'")
  if (source[0] === '"') return folded.slice(1, folded.lastIndexOf('"')).replace(ESCAPE, unescaped)
  return folded.replace(/(?:^| )#.*/, '').replace(/^(?:null|~)$/, '')
}
