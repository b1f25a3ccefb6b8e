import type { Definition } from 'mdast'
import { type Element, walk } from '../../nodes.ts'
import { endOf, startOf } from '../../position.ts'
import type { TextEdit } from '../diagnostic.ts'
import type { Place } from '../place.ts'
import { fix, on, quoted, type Range, type Rule } from '../rule.ts'
import { onAttribute } from './attributes.ts'

const SHORT_PATHS: Record<string, string> = {
  doc: 'docs',
  ref: 'reference-link',
  changelog: 'changelog',
  blog: 'changelog',
  page: 'page',
}
const SHORT_ADDRESS = /^(doc|ref|changelog|blog|page):([^#]*)/

/** An address, with the link or attribute that holds it. */
interface Address {
  url: string
  holder: Range
  /** The name of its element, unless it is in Markdown. */
  tag?: string | null
}

/** Makes the rules that look at each address that a link leads to. */
function onAddress(check: (address: Address, place: Place) => void): Rule[] {
  return [
    on(['link', 'definition'], (node, place) => check({ url: node.url, holder: node }, place)),
    onAttribute((attribute, place, { name }) => {
      if (attribute.name === 'href') check({ url: attribute.value, holder: attribute, tag: name }, place)
    }),
  ]
}

/** Where an address stands, if it is written with no escapes. */
function rangeOf({ url, holder }: Address, place: Place): Range | undefined {
  const source = place.source(holder)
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

/** Links to a place on the same page, and the ids that they can lead to. */
export const fragmentRules: Rule[] = [
  onAttribute(({ name, value }, { section }) => {
    if (name === 'id' || name === 'name') section.facts.ids.push(value)
  }),

  on(['html'], (node, { section }) => {
    for (const [, ...values] of node.value.matchAll(/\s(?:id|name) ?= ?(?:"([^"]*)"|'([^']*)'|([^\s>]+))/gi)) {
      section.facts.ids.push(values.join(''))
    }
  }),

  on(['footnoteDefinition'], ({ identifier }, { section }) => {
    section.facts.ids.push(`user-content-fn-${identifier}`, `user-content-fnref-${identifier}`)
  }),

  ...onAddress((address, place) => {
    // `#top` needs no target, and `#/path` is a route.
    if (!/^#(?!top$|[/!])[^{]+$/i.test(address.url)) return
    const fragment = decoded(address.url.slice(1))
    const at = rangeOf(address, place)
    const message = `No heading on this page has the address ${quoted(`#${fragment}`)}.`
    place.ask((page) => {
      const id = page.closestId(fragment)
      if (id === fragment) return
      const mend = !!at && !!id && /^[^\s"'()<>\\&%|]+$/.test(id) && fix(`Link to #${id}`, place.replace(at, `#${id}`))
      return { code: 'missing-heading', at: at ?? address.holder, message, fix: mend }
    })
  }),
]

const labelsByBody = new WeakMap<Element, Set<string>>()

function labelsIn(body: Element): Set<string> {
  const labels = labelsByBody.get(body) ?? new Set()
  if (labelsByBody.has(body)) return labels
  walk(body, (node) => {
    if (node.type === 'definition') labels.add(node.identifier)
    if (node.type === 'footnoteDefinition') labels.add(`^${node.identifier}`)
  })
  labelsByBody.set(body, labels)
  return labels
}

function inlineAddress({ url, title }: Definition, isFull: boolean, place: Place): TextEdit {
  const { text } = place.source()
  const label = isFull ? text.lastIndexOf('[') : text.length
  const escape = (value: string): string => value.replace(/[\\"<>()|]|&(?=#?\w+;)/g, '\\$&')
  const address = escape(url).replace(/\s/g, encodeURIComponent) + (title ? ` "${escape(title)}"` : '')
  return place.replace([startOf(place.node) + label, endOf(place.node)], `(${address})`)
}

/** Addresses that ReadMe does not resolve. */
export const linkRules: Rule[] = [
  ...onAddress((address, place) => {
    const [short, scheme, slug] = SHORT_ADDRESS.exec(address.url) ?? []
    if (!short) return
    const isSlug = !/[/.?]/.test(slug)
    if (isSlug && address.tag !== 'Card') return
    const at = rangeOf(address, place)
    const path = `/${SHORT_PATHS[scheme]}/${address.url.slice(scheme.length + 1)}`
    const reason = isSlug ? 'in a card' : 'with a “/”, “.” or “?” in it'
    const mend = isSlug && at && !path.includes('"') && fix(`Link to ${path}`, place.replace(at, path))
    place.report(
      'unresolved-address',
      at ?? address.holder,
      `ReadMe does not resolve a ${scheme}: address ${reason}, so this link leads nowhere.`,
      mend,
    )
  }),

  on(['definition'], (node, { section }) => void section.facts.definitions.push(node)),

  on(['linkReference', 'imageReference', 'footnoteReference'], (node, place) => {
    const isFootnote = node.type === 'footnoteReference'
    if (!place.body || labelsIn(place.body).has((isFootnote ? '^' : '') + node.identifier)) return
    const message = `${quoted(node.label ?? node.identifier)} is defined outside this <${place.body.name}>, where ReadMe does not look, so it shows as typed.`
    place.ask((page) => {
      const definition = isFootnote ? undefined : page.definition(node.identifier)
      const edit = definition && !isFootnote && inlineAddress(definition, node.referenceType !== 'shortcut', place)
      return { code: 'outside-definition', at: node, message, fix: edit && fix('Write the address here', edit) }
    })
  }),
]
