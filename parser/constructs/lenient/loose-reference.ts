import { decodeReference, referenceAt } from '../../character-reference.ts'
import { span } from '../../position.ts'
import type { Scanned } from '../scanned.ts'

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
