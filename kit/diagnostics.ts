import type { Diagnostic } from '../parser/diagnostics/diagnostic.ts'
import { type RawReason, walk } from '../parser/nodes.ts'
import { endOf, startOf } from '../parser/position.ts'
import type { Page } from '../schema/page.ts'

/** The names that a project defines. Names of a kind whose list is absent are not checked. */
export interface Known {
  components?: readonly string[]
  variables?: readonly string[]
  glossary?: readonly string[]
}

const MESSAGES: Record<RawReason, string> = {
  'unclosed-tag': 'This tag is never closed.',
  'stray-closing-tag': 'This closing tag has no opening tag.',
  'unclosed-comment': 'This comment is never closed.',
  'unclosed-expression': 'This brace is never closed.',
  'invalid-json': 'The JSON of this block is not valid.',
  'invalid-magic-block': 'This block lacks what it needs to be shown.',
  'too-deep': 'This is nested too deeply to be read.',
}

/** What ReadMe cannot show on a page, or would show other than was meant, in the order of the text. */
export function diagnosticsOf(page: Page, _known: Known = {}): Diagnostic[] {
  const found: Diagnostic[] = []
  page.sections.forEach(({ nodes }, index) => {
    const base = page.starts[index]
    for (const tree of nodes) {
      walk(tree, (node) => {
        if (node.type !== 'raw' && node.type !== 'rawInline') return
        const [from, to] = [base + startOf(node), base + endOf(node)]
        found.push({ code: node.reason, severity: 'error', message: MESSAGES[node.reason], from, to })
      })
    }
  })
  return found
}
