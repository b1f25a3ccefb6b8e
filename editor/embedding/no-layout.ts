/**
 * jsdom has no layout. Its elements answer with empty rectangles, but it lacks these methods, so ProseMirror and
 * CodeMirror throw whenever they look for the caret. This gives the same empty answers. In a browser it does nothing.
 */
export function allowNoLayout(): void {
  Range.prototype.getClientRects ??= () => document.createElement('p').getClientRects()
  Range.prototype.getBoundingClientRect ??= () => document.createElement('p').getBoundingClientRect()
  Element.prototype.scrollBy ??= () => {}
  Element.prototype.scrollIntoView ??= () => {}
}
