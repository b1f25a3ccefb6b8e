import type { Root } from 'mdast'
import { defaultHandlers, type Info, type State } from 'mdast-util-to-markdown'
import { LEGACY_NAMES } from '../../parser/character-reference.ts'

/** Whether a URL's parentheses are balanced and not nested, so that none of them can end the link. */
const hasPairedParentheses = (url: string): boolean => !/[()]/.test(url.replace(/\([^()]*\)/g, ''))

const AMPERSANDS: State['unsafe'] = [
  { character: '&', after: '#?\\w+;' },
  { character: '&', after: `#\\w|${LEGACY_NAMES}`, inConstruct: 'label' },
]

/** Drops the precautionary escapes of mdast-util-to-markdown, which would make `/a_(b)?c=1&d=2` hard to read. */
export function root(tree: Root, _: unknown, state: State, info: Info): string {
  const [node] = tree.children
  const keepsParentheses = node && 'url' in node && hasPairedParentheses(node.url)
  state.unsafe = state.unsafe
    .filter(({ character, inConstruct }) => {
      const isParenthesis = (character === '(' || character === ')') && inConstruct === 'destinationRaw'
      return character !== '&' && !(isParenthesis && keepsParentheses)
    })
    .concat(AMPERSANDS)
  return defaultHandlers.root(tree, undefined, state, info)
}
