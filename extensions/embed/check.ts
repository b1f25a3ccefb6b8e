import { fix, on, type Rule } from '../../parser/diagnostics/rule.ts'
import { BLANK_LINE } from '../../parser/lines.ts'
import { endOf, startOf } from '../../parser/position.ts'

/** Whether an address names its scheme. */
export function isAbsolute(url: string): boolean {
  return /^\s*[a-z][a-z\d+.-]*:/i.test(url)
}

/** The message for an embed whose URL is not absolute. */
export const NEEDS_FULL_ADDRESS = 'An embed needs a full address that starts with https://.'

/** Embeds that ReadMe rejects or shows incompletely. */
export const embedRules: Rule[] = [
  on(['embed'], (node, context) => {
    if (!isAbsolute(node.url)) context.error('invalid-embed-url', node, NEEDS_FULL_ADDRESS)

    const source = context.source()
    const end = source.text.lastIndexOf('](')
    const markers = (text: string): number => text.replace(/[^*_`~]/g, '').length
    if (end < 0 || markers(source.text.slice(0, end)) <= markers(node.title)) return
    const at = source.range(1, end)
    const quickFix = fix('Remove the formatting', context.replace(at, node.title.replace(/[\\`*_~[\]{}<&]/g, '\\$&')))
    context.warn('formatted-embed-title', at, 'ReadMe loses the title of an embed when it has formatting.', quickFix)
  }),

  on(['embed'], (node, context) => {
    const { next } = context
    if (next?.type !== 'paragraph' && next?.type !== 'embed') return
    const gap: [number, number] = [endOf(node), startOf(next)]
    if (BLANK_LINE.test(context.source(gap).text)) return
    const quickFix = fix('Give it a paragraph of its own', context.replace(gap, context.newline('blank')))
    context.warn(
      'text-after-embed',
      next,
      'Readers will not see this, because it is in the same paragraph as an embed.',
      quickFix,
    )
  }),

  on(['link'], (node, context) => {
    if (node.title !== '@embed') return
    context.warn('embed-in-sentence', node, 'This shows as a plain link. An embed needs a paragraph of its own.')
  }),
]
