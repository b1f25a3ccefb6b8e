/**
 * How much of the window's top and bottom the editor's bars cover, for the caret to be kept clear of them. They cover
 * nothing of a pane that scrolls by itself.
 */
export function coveredByBars(pane: Element | null): { top: number; bottom: number } {
  const root = pane && pane.scrollHeight <= pane.clientHeight ? pane.closest('.rme') : null
  const heightOf = (selector: string) =>
    Array.from(root?.querySelectorAll(selector) ?? []).reduce((sum, bar) => sum + bar.clientHeight, 0)
  return {
    top: heightOf(':scope > :is(.rme-toolbar, .rme-find), :scope > .rme-panes > .rme-raw > .rme-bar'),
    bottom: heightOf(':scope > .rme-problems'),
  }
}
