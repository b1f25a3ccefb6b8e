import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Offsets } from '../../parser/diagnostics/rule.ts'

const withSeverity =
  (severity: Diagnostic['severity']) =>
  (code: string, [from, to]: Offsets, message: string, fix?: Diagnostic['fix']): Diagnostic => ({
    code,
    severity,
    message,
    from,
    to,
    ...(fix?.edits.length ? { fix } : {}),
  })

export const error = withSeverity('error')
export const warning = withSeverity('warning')

/** A fix that replaces one range. */
export function replacement(label: string, [from, to]: Offsets, insert: string, isGuess = false): Diagnostic['fix'] {
  return { label, edits: [{ from, to, insert }], ...(isGuess && { isGuess }) }
}
