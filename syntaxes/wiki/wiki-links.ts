import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import type { Extension } from 'micromark-util-types'
import type { Syntax } from '../index.ts'
import { byOpener, fromSource } from '../shared/matched.ts'
import { atom } from '../shared/nodes.ts'
import { searchFiles } from './files.ts'
import { linkConstruct, readTarget, type Target, type WikiLink, writeTarget } from './link.ts'
import type { NoteOptions, WikiLinksOptions } from './options.ts'
import { wikiHtml } from './static.ts'
import { wikiViews } from './views.ts'

/** Which of the forms are read. */
interface Forms {
  links: boolean
  typedLinks: boolean
  embeds: boolean
}

/** A syntax without its name, with lists that the caller can extend. */
type Parts = Required<
  Pick<Syntax, 'toMarkdown' | 'extensions' | 'inserts' | 'pickers' | 'views' | 'html' | 'redrawOn'>
> & {
  micromark: Extension[]
  fromMarkdown: FromMarkdownExtension[]
}

/** The links and embeds that `wikiLinks`, `wikiRefs` and `obsidian` share. */
export function wikiParts(options: NoteOptions, { links, typedLinks, embeds }: Forms): Parts {
  const { aliasDivider: divider = '|', matching = 'shortest' } = options
  if (!/^[^[\]#\s]+$/.test(divider))
    throw new TypeError(`The aliasDivider must be text with no bracket, # or space, not '${divider}'.`)
  if (matching !== 'shortest' && matching !== 'exact')
    throw new TypeError(`The matching must be 'shortest' or 'exact', not '${matching}'.`)

  const writeLink = (link: WikiLink): string =>
    (link.linkType ? `:${link.linkType}::` : '') + writeTarget(link, divider)
  const writeEmbed = (embed: Target): string => `!${writeTarget(embed, divider)}`
  const defaults = { target: 'Page', anchor: null, alias: null }
  const when = <Item>(isOn: boolean, item: Item): Item[] => (isOn ? [item] : [])
  const constructs = [
    ...when(links, linkConstruct('wikiLink', divider)),
    ...when(embeds, linkConstruct('wikiEmbed', divider)),
  ]
  return {
    micromark: [{ text: byOpener(...constructs) }],
    fromMarkdown: [
      fromSource({
        wikiLink: (source) => ({ type: 'wikiLink', ...readTarget(source, divider) }),
        wikiEmbed: (source) => ({ type: 'wikiEmbed', ...readTarget(source, divider) }),
      }),
    ],
    toMarkdown: { handlers: { wikiLink: writeLink, wikiEmbed: writeEmbed } },
    extensions: [
      ...when(
        links || typedLinks,
        atom({ name: 'wikiLink', readerText: ['alias'], defaults: { ...defaults, linkType: null }, source: writeLink }),
      ),
      ...when(embeds, atom({ name: 'wikiEmbed', defaults, source: writeEmbed })),
    ],
    inserts: [
      ...when(links, { label: 'Wiki link', description: 'A link to a page by its name', markdown: '[[Page]]' }),
      ...when(embeds, { label: 'Wiki embed', description: 'A file shown in this page', markdown: '![[File]]' }),
    ].map((insert) => (options.files ? { ...insert, markdown: insert.markdown.replace(/\w+\]\]/, '') } : insert)),
    pickers: [{ trigger: '[[', search: (query: string) => searchFiles(query, options) }],
    views: wikiViews(options, typedLinks),
    html: wikiHtml(options),
    redrawOn: [options.files, options.permalinks, matching],
  }
}

/** `[[Page#Heading|Alias]]`, and `![[file]]` for media. */
export function wikiLinks(options: WikiLinksOptions = {}): Syntax {
  return { name: 'wikiLinks', ...wikiParts(options, { links: true, typedLinks: false, embeds: true }) }
}
