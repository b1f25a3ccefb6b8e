import type { Json } from '../../parser/json.ts'
import type { HtmlCleaner } from './foreign-html.ts'

/** VS Code's names for languages, where a fence has another. */
const FENCE_NAMES = new Map([
  ['plaintext', null],
  ['shellscript', 'shell'],
  ['javascriptreact', 'jsx'],
  ['typescriptreact', 'tsx'],
  ['jsonc', 'json'],
])

function vsCodeMode(data: Pick<DataTransfer, 'getData'>): string | undefined {
  try {
    const { mode } = JSON.parse(data.getData('vscode-editor-data')) as Record<string, Json>
    return typeof mode === 'string' && /^[\w+#-]+$/.test(mode) ? mode : undefined
  } catch {
    return undefined
  }
}

/** The language of text that was copied in a code editor, `null` if it does not say, and nothing for any other text. */
export function editorLanguage(data: Pick<DataTransfer, 'getData'>, cleaner?: HtmlCleaner): string | null | undefined {
  const mode = vsCodeMode(data)
  if (mode) return FENCE_NAMES.has(mode) ? FENCE_NAMES.get(mode) : mode
  return cleaner?.isEditorHtml(data.getData('text/html')) ? null : undefined
}
