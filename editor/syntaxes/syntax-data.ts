import type { ReadmeEditorProps } from '../props.ts'

/** What the views of the host's syntaxes show, as plain data to compare. */
export function syntaxData({ syntaxes = [] }: ReadmeEditorProps): unknown[] {
  return syntaxes.map(({ redrawOn }) => redrawOn)
}
