import { fix, type Rule } from '../../parser/diagnostics/rule.ts'
import { onAddress, rangeOf } from '../link/check.ts'

const SHORT_PATHS: Record<string, string> = {
  doc: 'docs',
  ref: 'reference-link',
  changelog: 'changelog',
  blog: 'changelog',
  page: 'page',
}
const SHORT_ADDRESS = /^(doc|ref|changelog|blog|page):([^#]*)/

/** Addresses that ReadMe does not resolve. */
export const pageLinkRules: Rule[] = onAddress((address, context) => {
  const [short, scheme, slug] = SHORT_ADDRESS.exec(address.url) ?? []
  if (!short) return
  const isSlug = !/[/.?]/.test(slug)
  if (isSlug && address.tag !== 'Card') return
  const at = rangeOf(address, context)
  const path = `/${SHORT_PATHS[scheme]}/${address.url.slice(scheme.length + 1)}`
  const reason = isSlug ? 'in a card' : 'with a “/”, “.” or “?” in it'
  const quickFix = isSlug && at && !path.includes('"') && fix(`Link to ${path}`, context.replace(at, path))
  context.warn(
    'unresolved-address',
    at ?? address.holder,
    `ReadMe does not resolve a ${scheme}: address ${reason}, so this link leads nowhere.`,
    quickFix,
  )
})
