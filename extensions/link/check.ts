import type { RuleContext } from '../../parser/diagnostics/context.ts'
import { fix, on, quoted, type Range, type Rule } from '../../parser/diagnostics/rule.ts'
import { onAttribute } from '../../parser/diagnostics/spelling.ts'

/** An address, with the link or attribute that holds it. */
interface Address {
  url: string
  holder: Range
  /** The name of its element. A Markdown link has none. */
  tag?: string | null
}

/** Creates the rules that call `check` for each link destination, in Markdown or in an `href` attribute. */
export function onAddress(check: (address: Address, context: RuleContext) => void): Rule[] {
  return [
    on(['link', 'definition'], (node, context) => check({ url: node.url, holder: node }, context)),
    onAttribute((attribute, context, { name }) => {
      if (attribute.name === 'href') check({ url: attribute.value, holder: attribute, tag: name }, context)
    }),
  ]
}

/** The source range of an address, if it is written with no escapes. */
export function rangeOf({ url, holder }: Address, context: RuleContext): Range | undefined {
  const source = context.source(holder)
  const from = source.text.indexOf(url, source.text.lastIndexOf('](') + 1)
  return from < 0 ? undefined : source.range(from, from + url.length)
}

function decoded(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}

/** Collects the page's ids, and reports `#fragment` links that match none of them. */
export const fragmentRules = ({ ignoresCase }: { ignoresCase: boolean }): Rule[] => [
  on(['definition'], (node, { section }) => void section.facts.definitions.push(node)),

  onAttribute(({ name, value }, { section }) => {
    if (name === 'id' || name === 'name') section.facts.ids.push(value)
  }),

  on(['html'], (node, { section }) => {
    for (const [, ...values] of node.value.matchAll(/\s(?:id|name) ?= ?(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi)) {
      section.facts.ids.push(values.join(''))
    }
  }),

  ...onAddress((address, context) => {
    // `#top` needs no target, and `#/path` is a route.
    if (!/^#(?!top$|[/!])[^{]+$/i.test(address.url)) return
    const fragment = decoded(address.url.slice(1))
    const at = rangeOf(address, context)
    const message = `No heading on this page has the address ${quoted(`#${fragment}`)}.`
    context.ask((page) => {
      if (page.hasId(fragment) || (ignoresCase && page.hasId(fragment.toLowerCase()))) return
      // Older pages link to headings with `section-` in front.
      const id = page.similarId(fragment.replace(/^section-/, ''))
      const quickFix =
        !!at && !!id && /^[^\s"'()<>\\&%|]+$/.test(id) && fix(`Link to #${id}`, context.replace(at, `#${id}`))
      return { code: 'missing-heading', at: at ?? address.holder, message, fix: quickFix }
    })
  }),
]
