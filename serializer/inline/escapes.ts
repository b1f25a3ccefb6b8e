import { Mark } from '@tiptap/pm/model'
import { REFERENCE } from '../../parser/character-reference.ts'
import { isBreak, isCode, type Piece } from '../../schema/pieces.ts'
import type { Escape, WriteRules } from '../../schema/write-rules.ts'
import { OBJECT } from './match-source.ts'

const backslash = (character: string): string => `\\${character}`

/** A character as a numeric reference. */
export const asReference = (character: string): string => `&#${character.codePointAt(0)};`

/** A character in a `<span>`, which keeps it from being read together with its neighbours. */
export const inSpan = (character: string): string => `<span>${character}</span>`

/** A character with a backslash, in a `<span>`. */
export const escapedInSpan = (character: string): string => inSpan(backslash(character))

const COMMONMARK: Record<string, Escape> = {
  afterBracket: { pattern: /(?<=\])[(:]/g },
  closingBracket: { pattern: /\]/g },
  openingBracket: { pattern: /\[/g },
  exclamationMark: { pattern: /!(?=[[\uFFFC]|$)/gm },
  backslash: { pattern: /\\(?![\p{L}\p{N} ])/gu },
  backtick: { pattern: /`/g },
  asterisk: { pattern: /\*/g },
  underscore: { pattern: /(?<![\p{L}\p{N}]_*)_|_(?!_*[\p{L}\p{N}])/gu },
  tilde: { pattern: /~/g },
  pipe: { pattern: /\|/g },
  lessThan: { pattern: /<(?! )/g },
  ampersand: { pattern: new RegExp(REFERENCE) },
  blockMarker: { pattern: /^[#>+=:-]|(?<=^\d+)[.)]/gm },
  closingHashes: { pattern: /(?<!#)#(?=#*$)/gm },
  edgeSpace: { pattern: /^[ \t]|[ \t]$|^\uFEFF/gm, spell: asReference },
}

/**
 * The candidate escapes. Each is used only if reparsing shows that it is needed. If either of two would do, the later
 * is used.
 */
export function possibleEscapes(rules: readonly WriteRules[]): Escape[] {
  return Object.values(Object.assign({}, COMMONMARK, ...rules.map(({ escapes }) => escapes?.ifNeeded)))
}

/** One escape for each punctuation character in a text. They are the last resort, and also cover optional syntaxes. */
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
    // A space after a marker is searched as a tab, so that `(?! )` does not take it to follow the character before.
    const followsMarker = piece.text === ' ' && !Mark.sameSet(piece.marks, pieces[index - 1]?.marks ?? piece.marks)
    if (isBreak(piece)) text += '\n'
    else if (piece.node || isCode(piece)) text += OBJECT
    else text += followsMarker ? '\t' : piece.text
  })
  return ({ pattern, onlyWith, unless }) => {
    const matches = onlyWith && !onlyWith.test(text) ? [] : [...text.matchAll(pattern)]
    return matches.flatMap((match) => (unless?.(match) ? [] : (indexes.get(match.index) ?? [])))
  }
}

/** A character, escaped. */
export function escaped(character: string, escape: Escape): string {
  return (escape.spell ?? backslash)(character)
}
