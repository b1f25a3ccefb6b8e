import { setDiagnostics } from '@codemirror/lint'
import type { EditorState, TransactionSpec } from '@codemirror/state'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import { sourceField } from './syntax/source-field.ts'

/** Underlines diagnostics of the present text. Pointing at one shows its message and its fix. */
export function underlines(
  state: EditorState,
  diagnostics: Diagnostic[],
  fix: (diagnostic: Diagnostic) => void,
): TransactionSpec {
  const { source } = state.field(sourceField)
  return setDiagnostics(
    state,
    diagnostics.map((diagnostic) => ({
      from: source.posAt(diagnostic.from),
      to: source.posAt(diagnostic.to),
      severity: diagnostic.severity,
      message: diagnostic.message,
      actions: diagnostic.fix && [{ name: diagnostic.fix.label, apply: () => fix(diagnostic) }],
    })),
  )
}
