import type { RootContent } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { micromarkExtensions } from '../constructs/extensions.ts'
import type { Window } from '../constructs/scanned.ts'
import { mapPositions, span } from '../position.ts'

/** Runs micromark on a window and returns its mdast, with positions that point into the whole text. */
export function tokenize(window: Window, hasPreamble: boolean): RootContent[] {
  const { input, source } = window
  const { grammar, onToken } = input
  const mdastExtensions = [...grammar.fromMarkdown]
  if (onToken) {
    mdastExtensions.push({
      beforeEnter: ({ type, start, end, _pending }) =>
        onToken(_pending?.construct.name ?? type, ...source.range(start.offset, end.offset)),
    })
  }
  // micromark drops a leading byte order mark and counts offsets from after it, so add another for it to drop.
  const text = source.text.startsWith('\uFEFF') ? `\uFEFF${source.text}` : source.text
  const { children } = fromMarkdown(text, { extensions: micromarkExtensions(window, hasPreamble), mdastExtensions })
  mapPositions(children, (from, to) => span(source.start(from), to > from ? source.end(to) : source.start(from)))
  return children
}
