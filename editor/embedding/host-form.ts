/** The `<label>` elements of the editor: one round it, and those whose `for` is its id. */
function labelsOf(root: Element, id: string | undefined): HTMLLabelElement[] {
  const named = id ? Array.from((root.getRootNode() as Document).querySelectorAll('label')) : []
  const around = root.closest('label')
  return [...new Set([...named.filter(({ htmlFor }) => htmlFor === id), ...(around ? [around] : [])])]
}

function textBeside(node: Node, root: Element): string {
  if (node === root) return ''
  if (!node.contains(root)) return node.textContent ?? ''
  return Array.from(node.childNodes, (child) => textBeside(child, root)).join('')
}

/** The text of the editor's labels. A browser gives that only to its own fields. */
export function labelText(root: Element, id: string | undefined): string | undefined {
  const texts = labelsOf(root, id).map((label) => textBeside(label, root))
  return texts.join(' ').replace(/\s+/g, ' ').trim() || undefined
}

/** Calls `action` on a click on one of the editor's labels, outside the editor and any control in the label. */
export function onLabelClick(root: Element, id: string | undefined, action: () => void, signal: AbortSignal): void {
  function onClick(event: Event): void {
    const label = (event.target as Element).closest?.('label, a[href], button, input, select, textarea')
    if (!(label instanceof HTMLLabelElement) || event.composedPath().includes(root)) return
    if (labelsOf(root, id).includes(label)) action()
  }
  root.getRootNode().addEventListener('click', onClick, { signal })
}

/** Whether a `<fieldset disabled>` holds an element. As for the browser's fields, its legend is exempt. */
export function isInDisabledFieldset(root: Element): boolean {
  const fieldset = root.parentElement?.closest('fieldset[disabled]')
  if (!fieldset) return false
  return !fieldset.querySelector(':scope > legend')?.contains(root) || isInDisabledFieldset(fieldset)
}

/** Calls the listener when a `<fieldset>` round an element is disabled or enabled, until the returned function is called. */
export function watchFieldsets(root: Element | null, listener: () => void): () => void {
  const observer = new MutationObserver(listener)
  for (let at = root?.closest('fieldset'); at; at = at.parentElement?.closest('fieldset')) {
    observer.observe(at, { attributeFilter: ['disabled'] })
  }
  return () => observer.disconnect()
}
