import type { Html, HtmlContext, NodeHtml } from '../index.ts'
import { drawn, staticLink } from '../shared/static.ts'
import { addressOf, findFile, linkText, mediaLook, mediumOf } from './files.ts'
import type { Target } from './link.ts'
import type { NoteOptions } from './options.ts'

function anchorHtml(link: Target, context: HtmlContext, options: NoteOptions): Html {
  const file = link.target && findFile(link.target, options)
  const attributes = { class: 'rme-wiki-link', 'data-missing': file === undefined }
  return staticLink(
    context,
    addressOf(file ?? link.target, link.anchor, options),
    attributes,
    linkText(link, file, options),
  )
}

/** The static HTML of links, attributes and embeds. Of the embeds only an image is shown, and any other is a link. */
export function wikiHtml(options: NoteOptions): Record<string, NodeHtml> {
  return {
    wikiLink: (node, _, context) =>
      drawn(node, {}, [
        !!node.attrs.linkType && ['span', { class: 'rme-wiki-type' }, node.attrs.linkType],
        anchorHtml(node.attrs as Target, context, options),
      ]),
    wikiAttribute(node, _, context) {
      const links: Html[] = node.attrs.targets.map((target: Target) => anchorHtml(target, context, options))
      return drawn(node, { class: 'rme-wiki-attribute' }, [
        ['b', {}, node.attrs.linkType],
        ['span', {}, ...links],
      ])
    },
    wikiEmbed(node, _, context) {
      const embed = node.attrs as Target
      const [file, medium] = [findFile(embed.target, options), mediumOf(embed.target)]
      const address = medium === 'image' && file && addressOf(file, embed.anchor, options)
      if (!address) return drawn(node, {}, [anchorHtml(medium ? { ...embed, alias: null } : embed, context, options)])
      const { name, width, height } = mediaLook(embed)
      const src = options.toUrl || options.permalinks?.[file] ? address : context.imageUrl(address)
      const style = [width && `width: ${width}px`, height && `height: ${height}px`].filter(Boolean).join('; ')
      return drawn(node, { class: 'rme-media' }, [['img', { loading: 'lazy', src, alt: name, style: style || null }]])
    },
  }
}
