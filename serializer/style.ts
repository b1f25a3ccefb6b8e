import { walk } from '../parser/nodes.ts'
import { startOf } from '../parser/position.ts'
import type { Page } from '../schema/page.ts'
import type { WriteRules } from '../schema/write-rules.ts'

/** The markers that a page uses where Markdown offers a choice. New content uses the same. */
export interface Style {
  eol: string
  bullet: string
  /** What follows the number of an item. */
  delimiter: string
  emphasis: '*' | '_'
  strong: '*' | '_'
  fence: '`' | '~'
  rule: string
}

/** Only the top of a page is sampled for its style, so that the cost of a save does not grow with the page. */
const SECTIONS_READ = 200

/** The style of a page, from the first use of each construct. */
export function styleOf(page: Page, rules: readonly WriteRules[]): Style {
  const found: Partial<Style> = { fence: rules.findLast(({ fence }) => fence)?.fence }
  for (const { nodes, text } of page.sections.slice(0, SECTIONS_READ)) {
    let budget = 500
    for (const tree of nodes) {
      walk(tree, (node) => {
        if (budget-- < 0) return false
        const start = text.slice(startOf(node), startOf(node) + 11)
        const marker = start[0] === '_' ? '_' : '*'
        if (node.type === 'emphasis') found.emphasis ??= marker
        else if (node.type === 'strong') found.strong ??= marker
        else if (node.type === 'list' && node.ordered) found.delimiter ??= /[.)]/.exec(start)?.[0]
        else if (node.type === 'list') found.bullet ??= /[-*+]/.exec(start)?.[0]
        else if (node.type === 'thematicBreak') found.rule ??= start[0].repeat(3)
        else if (node.type === 'code') found.fence ??= start[0] === '~' ? '~' : '`'
        return !node.data?.encoded
      })
    }
  }
  const { bullet = '-', delimiter = '.', emphasis = '*', strong = '*', fence = '`', rule = '---' } = found
  return { eol: /\r\n?|\n/.exec(page.text)?.[0] ?? '\n', bullet, delimiter, emphasis, strong, fence, rule }
}
