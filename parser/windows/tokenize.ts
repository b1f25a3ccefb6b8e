import type { RootContent } from 'mdast'
import { fromMarkdown, type Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import { frontmatterFromMarkdown } from 'mdast-util-frontmatter'
import { gfmAutolinkLiteralFromMarkdown } from 'mdast-util-gfm-autolink-literal'
import { gfmFootnoteFromMarkdown } from 'mdast-util-gfm-footnote'
import { gfmStrikethroughFromMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table'
import { gfmTaskListItemFromMarkdown } from 'mdast-util-gfm-task-list-item'
import { micromarkExtensions } from '../constructs/extensions.ts'
import { scannedFromMarkdown, type Window } from '../constructs/scanned.ts'
import { mapPositions, span } from '../position.ts'

const HANDLERS: FromMarkdownExtension[] = [
  frontmatterFromMarkdown(),
  // Its transform makes nodes with no position, so it is run later.
  { ...gfmAutolinkLiteralFromMarkdown(), transforms: [] },
  gfmFootnoteFromMarkdown(),
  gfmStrikethroughFromMarkdown(),
  gfmTableFromMarkdown(),
  gfmTaskListItemFromMarkdown(),
  scannedFromMarkdown,
]

/** What micromark makes of a window, with positions that point into the whole text. */
export function tokenize(window: Window, hasFrontMatter: boolean): RootContent[] {
  const { reading, source } = window
  const { grammar, onToken } = reading
  const mdastExtensions = [...HANDLERS, ...grammar.syntaxes.flatMap((syntax) => syntax.fromMarkdown ?? [])]
  if (onToken) {
    mdastExtensions.push({
      beforeEnter: ({ type, start, end, _pending }) =>
        onToken(_pending?.construct.name ?? type, ...source.range(start.offset, end.offset)),
    })
  }
  // micromark drops a byte order mark from the start of what it is given, and counts from after it.
  const text = source.text.startsWith('\uFEFF') ? `\uFEFF${source.text}` : source.text
  const { children } = fromMarkdown(text, { extensions: micromarkExtensions(window, hasFrontMatter), mdastExtensions })
  mapPositions(children, (from, to) => span(source.start(from), to > from ? source.end(to) : source.start(from)))
  return children
}
