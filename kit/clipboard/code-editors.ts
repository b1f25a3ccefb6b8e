import type { Json } from '../../parser/json.ts'
import { isMonospace } from './html/styles.ts'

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

/** Code editors give one element that sets such a font and keeps whitespace, with only colours inside. */
function isEditorHtml(html: string): boolean {
  if (!/mono|courier|consolas|menlo|monaco/i.test(html)) return false
  const { body } = new DOMParser().parseFromString(html, 'text/html')
  const blocks = [...body.children].filter((element) => !element.matches('meta, style'))
  const root = blocks.length === 1 && blocks[0].textContent?.trim() === body.textContent?.trim() ? blocks[0] : undefined
  const styled = root && [root, root.firstElementChild].find((element) => element && isMonospace(element))
  if (!styled || root.querySelector(':not(div, span, pre, br, font)')) return false
  return (
    styled.matches('pre:not([class])') ||
    (styled.matches('div') && /white-space:\s*pre/.test(styled.getAttribute('style')!))
  )
}

/** The language of text that was copied in a code editor, `null` if it does not say, and nothing for any other text. */
export function editorLanguage(data: Pick<DataTransfer, 'getData'>): string | null | undefined {
  const mode = vsCodeMode(data)
  if (mode) return FENCE_NAMES.has(mode) ? FENCE_NAMES.get(mode) : mode
  return isEditorHtml(data.getData('text/html')) ? null : undefined
}
