import type { Association } from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import { normalizeIdentifier } from 'micromark-util-normalize-identifier'

/** The form in which two labels of references or footnotes are compared. */
export function identifierOf(label: string): string {
  return normalizeIdentifier(label).toLowerCase()
}

/** A label as it is written between brackets. Escapes are part of it: `[a\!]` and `[a!]` do not match. */
export function labelOf({ label, identifier }: Association): string {
  return label && !/[\r\n]/.test(label) && identifierOf(label) === identifier ? label : identifier
}

/** The mdast fields for a label. */
export function association(label: string): Association {
  return { label: decodeString(label), identifier: identifierOf(label) }
}
