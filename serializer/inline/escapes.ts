import { REFERENCE } from '../../parser/character-reference.ts'
import { isEmojiName } from '../../parser/emoji-names.ts'
import { isBreak, isCode, type Piece } from '../../schema/pieces.ts'
import { OBJECT } from './borrow.ts'

/** A way in which text could be misread, and how to write it so that it is not. */
export interface Escape {
  /** Each match starts at the character to escape. In the text searched, code and nodes are U+FFFC. */
  pattern: RegExp
  /** @default a backslash in front */
  spell?(character: string): string
  /** Refuses a match. */
  unless?(match: RegExpMatchArray): boolean
}

const backslash = (character: string): string => `\\${character}`
const reference = (character: string): string => `&#${character.codePointAt(0)};`
const lessThan = (): string => '&lt;'
const guard = (character: string): string => `<span>${character}</span>`
const guardedBackslash = (character: string): string => guard(backslash(character))

/** What ReadMe misreads although our parser does not, so that reparsing cannot find it. See `docs/saving.md`. */
export const FOR_README: Escape[] = [
  { pattern: /\{(?= *user[.[]|\/\*)/g, spell: guardedBackslash },
  { pattern: /<(?=\/?[A-Za-z][^<>\n]*>|<[^<>\n]+>>|!--)|(?<=<)<(?=[^<>\n]+>>)/g, spell: lessThan },
  // It repairs loose emphasis after it has decoded escapes.
  {
    pattern: /\*(?=[^*\n\uFFFC]+\*)(?=[ \t]|[^*]*[ \t]\*)|(?<=\*[^*\n\uFFFC]{1,500})(?<=[ \t]|\*[ \t][^*]*)\*/g,
    spell: guardedBackslash,
  },
  {
    pattern:
      /(?<![\p{L}\p{N}])_(?=[^_\n\uFFFC]+_)(?=[ \t]|[^_]*[ \t]_)|(?<=[\p{L}\p{N}])_(?=[a-z\d]+_(?![\p{L}\p{N}_]))/giu,
    spell: guardedBackslash,
  },
  { pattern: /:(?=([\w+-]+):)/g, unless: ([, name]) => !isEmojiName(name) },
]

/** An unpaired brace fails a component's body. The strings of a magic block have no expressions, and need none. */
export const BRACES: Escape = { pattern: /[{}]/g }

/** Openers whose closer is looked for in later blocks, which reparsing one block cannot find. */
export const REACHING: Escape[] = [
  { pattern: /<(?=[A-Za-z/!])/g, spell: lessThan },
  { pattern: /[{}`]|\[(?=\/?block)/g },
]

/** A paragraph at the top level that starts with one of these words is taken for JavaScript. */
export const ESM_WORD: Escape = { pattern: /^(?:export|import) /g, spell: reference }

/** What may be misread. Each is used only if reparsing shows that it is needed; of two that would do, the later. */
export function possibleEscapes(isReadme: boolean): Escape[] {
  return [
    { pattern: /(?<=\])[(:]/g },
    { pattern: /\]/g },
    { pattern: /\[/g },
    { pattern: /!(?=[[\uFFFC]|$)/gm },
    { pattern: /\\(?![\p{L}\p{N} ])/gu },
    { pattern: /`/g },
    { pattern: /\*/g },
    { pattern: /(?<![\p{L}\p{N}]_*)_|_(?!_*[\p{L}\p{N}])/gu },
    { pattern: /~/g },
    { pattern: /\|/g },
    { pattern: /<(?! )/g, spell: isReadme ? lessThan : backslash },
    {
      pattern: isReadme ? /&(?=[#A-Za-z][A-Za-z\d])/g : new RegExp(REFERENCE),
      spell: isReadme ? () => '&amp;' : backslash,
    },
    { pattern: /^[#>+=:-]|(?<=^\d+)[.)]/gm },
    { pattern: /(?<!#)#(?=#*$)/gm },
    { pattern: /^\p{Extended_Pictographic}|^\p{Regional_Indicator}|^[#*\d]\uFE0F?\u20E3/gu, spell: guard },
    { pattern: /(?<=https?|mailto|xmpp):|(?<=www)\.|(?<=[\w.+-])@(?=[\w-]+\.)/gi, spell: guard },
    { pattern: /^[ \t]|[ \t]$|^\uFEFF/gm, spell: reference },
    // The blocks in a syntax's container can stand at the margin too.
    ...(isReadme ? [ESM_WORD] : []),
  ]
}

/** The last resort, and what keeps text from being read as an optional syntax: one for each kind of punctuation. */
export function punctuationEscapes(text: string): Escape[] {
  return [...new Set(text.match(/[!-/:-@[-`{-~]/g))].map((character) => ({
    pattern: new RegExp(`\\${character}`, 'g'),
  }))
}

/** Finds the pieces that an escape applies to. */
export function escapeFinder(pieces: readonly Piece[]): (escape: Escape) => number[] {
  const indexes = new Map<number, number>()
  let text = ''
  pieces.forEach((piece, index) => {
    if (piece.text && !isCode(piece)) indexes.set(text.length, index)
    text += isBreak(piece) ? '\n' : piece.node || isCode(piece) ? OBJECT : piece.text
  })
  return ({ pattern, unless }) =>
    [...text.matchAll(pattern)].flatMap((match) => (unless?.(match) ? [] : (indexes.get(match.index) ?? [])))
}

/** A character, escaped. */
export function escaped(character: string, escape: Escape): string {
  return (escape.spell ?? backslash)(character)
}
