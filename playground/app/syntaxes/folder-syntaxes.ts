import * as factories from 'readme-editor/syntaxes'
import type { Listing } from '../../protocol.ts'
import { readPage, resolveImageUrl } from '../files/api.ts'
import { addressOf } from '../files/page-names.ts'
import { NAMES, type SyntaxName } from './choice.ts'

// What the sample pages cite and tag. No other folder gets them.
const BIBLIOGRAPHY = [
  { key: 'routing2020', description: 'Sample work: Planning delivery routes (2020)' },
  { key: 'depots2018', description: 'Sample work: Where to put a depot (2018)' },
]
const TAGS = ['shipping', 'shipping/returns', 'billing', 'draft']
const TEAMS = ['support', 'sales', 'docs']

const matching = (names: string[]) => (query: string) => names.filter((name) => name.startsWith(query.toLowerCase()))

/** The named syntaxes, with wiki links and embeds that lead to the folder's files. */
export function folderSyntaxes(names: SyntaxName[], { pages, media, isSamples }: Listing): factories.Syntax[] {
  const files = [...pages, ...media]
  const [works, tags, teams] = isSamples ? [BIBLIOGRAPHY, TAGS, TEAMS] : [[], [], []]
  const notes: factories.ObsidianOptions = {
    files,
    toUrl(path) {
      if (/\.mdx?$/i.test(path)) return addressOf(path)
      return files.includes(path) ? resolveImageUrl('', path.split('/').map(encodeURIComponent).join('/')) : undefined
    },
    async contentOf(path) {
      const { text, version } = await readPage(path)
      return version === null ? undefined : text
    },
  }
  const make: Record<SyntaxName, () => factories.Syntax> = {
    math: factories.math,
    directives: factories.directives,
    wikiLinks: () => factories.wikiLinks(notes),
    obsidian: () => factories.obsidian(notes),
    wikiRefs: () => factories.wikiRefs(notes),
    citations: () => factories.citations({ search: (query) => works.filter(({ key }) => key.includes(query)) }),
    tags: () =>
      factories.tags({
        rules: [
          { marker: '#', type: 'tag', suggest: matching(tags) },
          { marker: '@', type: 'mention', suggest: matching(teams) },
        ],
      }),
    references: () =>
      factories.references(isSamples ? { toUrl: (id) => `https://example.com/${id.replace(':', '/')}` } : {}),
  }
  return NAMES.filter((name) => names.includes(name)).map((name) => make[name]())
}
