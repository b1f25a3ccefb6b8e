import type { Editor } from '@tiptap/core'
import type { SyntaxPicker } from '../../schema/syntax.ts'
import { hostOf } from '../host.ts'

/** The pickers of an editor's syntaxes. */
export function pickersOf(editor: Editor): SyntaxPicker[] {
  return (hostOf(editor).props.syntaxes ?? []).flatMap(({ pickers = [] }) => pickers)
}
