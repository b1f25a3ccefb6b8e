/** The focused element, if it is `root` or inside it. In a shadow root, the document's `activeElement` is the shadow host. */
export function focusedIn(root: Element | null | undefined): HTMLElement | undefined {
  const focused = (root?.getRootNode() as Document | undefined)?.activeElement
  return focused && root?.contains(focused) ? (focused as HTMLElement) : undefined
}
