import { decodeReference, referenceAt } from '../../parser/character-reference.ts'
import type { Scanned } from '../../parser/constructs/scanned.ts'
import { span } from '../../parser/position.ts'

/** A character reference with no semicolon, such as `&copy`. */
export const looseReference: Scanned = {
  name: 'looseCharacterReference',
  starts: '&',
  scan({ lookahead, from }) {
    const reference = referenceAt(lookahead.text, from)
    return reference && !reference.endsWith(';') ? from + reference.length : undefined
  },
  read: ({ text }) => [{ type: 'text', value: decodeReference(text), position: span(0, text.length) }],
}
