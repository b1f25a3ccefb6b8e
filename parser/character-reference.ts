import { characterEntitiesLegacy } from 'character-entities-legacy'
import { decodeNamedCharacterReference } from 'decode-named-character-reference'
import { decodeNumericCharacterReference } from 'micromark-util-decode-numeric-character-reference'
import { matchAt } from './lines.ts'

/** A pattern for the legacy entity names, which HTML accepts without a semicolon. */
export const LEGACY_NAMES = [...characterEntitiesLegacy].sort((a, b) => b.length - a.length).join('|')

/** A character reference that ends in a semicolon. */
export const REFERENCE = /&(?:#\d{1,7}|#[xX][\da-fA-F]{1,6}|[a-zA-Z][a-zA-Z\d]{0,31});/g

const STRICT = new RegExp(REFERENCE.source, 'y')
const LOOSE = new RegExp(`&(?:#\\d{1,7}|#[xX][\\da-fA-F]{1,6}|${LEGACY_NAMES})`, 'y')

/** Decodes a character reference. One with an unknown name is returned unchanged. */
export function decodeReference(reference: string): string {
  const name = reference.slice(1).replace(/;$/, '')
  if (!name.startsWith('#')) return decodeNamedCharacterReference(name) || reference
  return /^#x/i.test(name)
    ? decodeNumericCharacterReference(name.slice(2), 16)
    : decodeNumericCharacterReference(name.slice(1), 10)
}

/** The reference at an offset, with a semicolon or in one of the forms that HTML reads without. */
export function referenceAt(text: string, offset: number): string | undefined {
  const strict = matchAt(STRICT, text, offset)?.[0]
  return strict && decodeReference(strict) !== strict ? strict : matchAt(LOOSE, text, offset)?.[0]
}
