import { codes } from 'micromark-util-symbol'
import type { Syntax, SyntaxView } from '../index.ts'
import { byOpener, fromSource } from '../shared/matched.ts'
import type { NoteOptions } from '../wiki/options.ts'
import { wikiParts } from '../wiki/wiki-links.ts'
import { BlockId, blockIdConstruct, BlockIdTyping, blockIdView, writeBlockId } from './block-id.ts'
import { calloutConstructs, calloutFromMarkdown, writeCallout } from './callout-syntax.ts'
import { calloutHtml, calloutView, ObsidianCallout } from './callout.ts'
import {
  blockComment,
  commentsFromMarkdown,
  commentWriters,
  inlineComment,
  InlineObsidianComment,
  ObsidianComment,
} from './comment.ts'
import { Highlight, highlightConstructs, highlightFromMarkdown, writeHighlight } from './highlight.ts'
import { playerHtml, playerView } from './players.ts'

/** The options of `obsidian`. */
export type ObsidianOptions = Omit<NoteOptions, 'aliasDivider'>

const commentView: SyntaxView = {
  node: 'obsidianComment',
  label: 'Comment',
  draw(_, { dom, face, say }) {
    dom.classList.add('rme-source', 'rme-writer-only')
    face.classList.add('rme-source-head')
    face.append(say('Comment'))
  },
}

/** What Obsidian adds to Markdown: wiki links, embeds, block ids, highlights, comments and callouts. */
export function obsidian(options: ObsidianOptions = {}): Syntax {
  const wiki = wikiParts(options, { links: true, typedLinks: false, embeds: true })
  return {
    ...wiki,
    name: 'obsidian',
    micromark: [
      ...wiki.micromark,
      highlightConstructs,
      calloutConstructs,
      { text: byOpener(inlineComment, blockIdConstruct), flow: { [codes.percentSign]: blockComment } },
    ],
    fromMarkdown: [
      ...wiki.fromMarkdown,
      highlightFromMarkdown,
      calloutFromMarkdown,
      commentsFromMarkdown,
      fromSource({ blockId: (source) => ({ type: 'blockId', id: source.slice(1) }) }),
    ],
    toMarkdown: {
      extensions: [wiki.toMarkdown],
      handlers: { ...commentWriters, highlight: writeHighlight, callout: writeCallout, blockId: writeBlockId },
    },
    extensions: [
      ...wiki.extensions,
      Highlight,
      ObsidianCallout,
      ObsidianComment,
      InlineObsidianComment,
      BlockId,
      BlockIdTyping,
    ],
    inserts: [
      ...wiki.inserts,
      { label: 'Obsidian callout', description: 'A note with a type', markdown: '> [!note] Title', wraps: true },
      { label: 'Highlight', description: 'Marked text', markdown: '==text==' },
      { label: 'Obsidian comment', description: 'Text that no reader sees', markdown: '%%\n%%' },
    ],
    views: [...wiki.views, calloutView, commentView, blockIdView, playerView],
    html: {
      ...wiki.html,
      callout: calloutHtml,
      obsidianComment: () => ['div', { class: 'rme-writer-only' }],
      inlineObsidianComment: () => '',
      blockId: () => '',
      image: playerHtml,
    },
  }
}
