import { BLANK_LINE } from '../../lines.ts'
import { endOf, startOf } from '../../position.ts'
import { fix, on, type Rule } from '../rule.ts'

/** Whether an address names its scheme. */
export function isAbsolute(url: string): boolean {
  return /^\s*[a-z][a-z\d+.-]*:/i.test(url)
}

/** What is said of an embed whose address is not absolute. */
export const NEEDS_FULL_ADDRESS = 'An embed needs a full address that starts with https://.'

/** Embeds. */
export const embedRules: Rule[] = [
  on(['embed'], (node, place) => {
    if (!isAbsolute(node.url)) place.report('invalid-embed-url', node, NEEDS_FULL_ADDRESS)

    const source = place.source()
    const end = source.text.lastIndexOf('](')
    const markers = (text: string): number => text.replace(/[^*_`~]/g, '').length
    if (end < 0 || markers(source.text.slice(0, end)) <= markers(node.title)) return
    const at = source.range(1, end)
    const mend = fix('Remove the formatting', place.replace(at, node.title.replace(/[\\`*_~[\]{}<&]/g, '\\$&')))
    place.report('formatted-embed-title', at, 'ReadMe loses the title of an embed when it has formatting.', mend)
  }),

  on(['embed'], (node, place) => {
    const { next } = place
    if (next?.type !== 'paragraph' && next?.type !== 'embed') return
    const gap: [number, number] = [endOf(node), startOf(next)]
    if (BLANK_LINE.test(place.source(gap).text)) return
    const mend = fix('Give it a paragraph of its own', place.replace(gap, place.newline('blank')))
    place.report(
      'text-after-embed',
      next,
      'Readers will not see this, because it is in the same paragraph as an embed.',
      mend,
    )
  }),

  on(['link'], (node, place) => {
    if (node.title !== '@embed') return
    place.report('embed-in-sentence', node, 'This shows as a plain link. An embed needs a paragraph of its own.')
  }),
]
