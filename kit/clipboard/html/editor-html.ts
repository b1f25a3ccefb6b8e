import { isMonospace } from './styles.ts'

/** Whether HTML is from a code editor: one element with a fixed-width font that keeps whitespace, and only colours inside. */
export function isEditorHtml(html: string): boolean {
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
