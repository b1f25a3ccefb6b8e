import { isElement, propsOf, takeText, textElement } from '../../parser/props.ts'
import { hasProps } from '../../schema/attributes.ts'
import { type MarkMapping, readsTag } from '../../schema/mapping.ts'
import { association, labelOf } from './label.ts'

const ANCHOR_PROPS = ['label', 'download']

/** ReadMe parses the text of an `<Anchor>` a second time, which drops escapes and turns list markers into lists. */
const CHANGED_BY_ANCHOR = /[\\`*_~[\]<{&]|^(?:[#>+-]|\d+[.)])/

/** Reads every form of link, and writes a tag only if `[text](address)` cannot express the attributes. */
export const linkMapping: MarkMapping = {
  from: ['link', 'linkReference', '<a>', '<Anchor>'],

  read(node) {
    if (node.type === 'link') return { attrs: { href: node.url, title: node.title || null } }
    if (node.type === 'linkReference') return { attrs: { reference: labelOf(node) } }
    if (!isElement(node)) return
    const props = propsOf(node)
    if (typeof props.href !== 'string') return
    const href = takeText(props, 'href') ?? ''
    return { attrs: { href, title: takeText(props, 'title'), target: takeText(props, 'target'), props } }
  },

  write({ attrs, type }, children, { prefersTag, text = '' }) {
    const { href, title, target, reference, props } = attrs
    if (reference && !href) return { type: 'linkReference', ...association(reference), referenceType: 'full', children }
    // A Markdown link titled `@embed` would become an embed at the start of a paragraph, so it needs a tag too.
    const needsTag = target || hasProps(props) || (title === '@embed' && 'embed' in type.schema.nodes)
    if (!needsTag && !prefersTag) return { type: 'link', url: href ?? '', title, children }
    const isAnchor =
      readsTag(type, 'Anchor') &&
      !!needsTag &&
      !CHANGED_BY_ANCHOR.test(text) &&
      Object.keys(props).every((name) => ANCHOR_PROPS.includes(name))
    return textElement(isAnchor ? 'Anchor' : 'a', { href: href ?? '', title, target, ...props }, children)
  },
}
