import type { Node } from '@tiptap/pm/model'
import { ExternalLink, Globe, Play, X } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, viewButton } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { lengthOf, propText } from '../component/props.ts'
import { labelsOf } from '../labels.ts'
import { setLink, webAddress } from '../link/address.ts'
import { attributeField } from '../view-helpers/controls.ts'
import { createTile } from '../view-helpers/tile.ts'
import { frameOf } from './frame.ts'

/** For each embed's view, what its Load or Close button does now. It gives nothing if there is no page to frame. */
export const frameActions = new WeakMap<ViewHandle, () => { label: string; run(): void } | undefined>()

function createFrame(embed: Node, url: URL): HTMLIFrameElement {
  const frame = element('iframe')
  // With the host's own origin, a framed page could reach into the host's.
  const origin = url.origin === location.origin ? '' : ' allow-same-origin'
  frame.setAttribute('sandbox', `allow-scripts allow-popups allow-presentation${origin}`)
  Object.assign(frame, { title: embed.attrs.title || url.host, allow: 'fullscreen', src: url.href })
  frame.referrerPolicy = 'strict-origin'
  const height = lengthOf(propText(embed, 'height'))
  if (height?.endsWith('px')) frame.style.height = height
  return frame
}

function thumbnailOf(embed: Node): HTMLElement | undefined {
  const image = propText(embed, 'image')
  const src = webAddress(image || propText(embed, 'favicon'))?.href
  if (!src) return
  const picture = Object.assign(element('img'), { alt: '', loading: 'lazy', referrerPolicy: 'no-referrer', src })
  picture.toggleAttribute('data-cover', !!image)
  picture.addEventListener('error', () => picture.remove())
  return picture
}

function openLink(url: string, label: string): HTMLElement {
  const link = element('a', 'rme-button rme-on-use', iconElement(ExternalLink))
  setLink(link, url, '_blank')
  link.ariaLabel = link.dataset.tooltip = label
  link.tabIndex = -1
  link.dataset.ownEvents = ''
  return link
}

function create(view: ViewHandle): ViewParts {
  const { readOnly } = view.context
  const labels = labelsOf(view.context)
  const { picture, text, actions, ...parts } = createTile(view)
  const toggle = viewButton({ onClick: toggleFrame })
  toggle.tabIndex = readOnly ? 0 : -1
  toggle.dataset.variant = 'outline'
  let frame: HTMLIFrameElement | undefined
  const toggleLabel = () => (frame ? labels.embedUnload : labels.embedLoad)
  frameActions.set(view, () => frameOf(view.node) && { label: toggleLabel(), run: toggleFrame })

  function setFrame(next: HTMLIFrameElement | undefined): void {
    if (next !== frame) frame?.remove()
    if (next && next !== frame) parts.dom.append(next)
    frame = next
    toggle.ariaLabel = toggleLabel()
    fill(toggle, iconElement(frame ? X : Play), element('span', '', toggleLabel()))
  }

  function toggleFrame(): void {
    const url = frameOf(view.node)
    setFrame(url && !frame ? createFrame(view.node, url) : undefined)
  }

  function draw(): void {
    const { url, title } = view.node.attrs
    const framed = frameOf(view.node)
    setFrame(frame?.src === framed?.href ? frame : undefined)
    const address = url?.replace(/^https?:\/\/(?:www\.)?|\/$/g, '')
    const heading = element(readOnly ? 'a' : 'b', '', title || address || labels.embedEmpty)
    if (heading instanceof HTMLAnchorElement) setLink(heading, url ?? '', '_blank')
    fill(text, heading, element('small', '', (title && address) || labels.embedName))
    fill(actions, !readOnly && webAddress(url) && openLink(url, labels.embedOpen), framed && toggle)
    fill(picture, iconElement(framed ? Play : Globe), thumbnailOf(view.node))
  }
  return { ...parts, draw }
}

/** Draws an embed. Nothing but its picture is requested until a click loads its frame. */
export const embedViews: SyntaxViews = {
  views: [
    {
      node: 'embed',
      label: ({ context }) => labelsOf(context).embedName,
      create,
      fields(node, { context }) {
        const labels = labelsOf(context)
        return [attributeField(node, 'url', labels.embedAddress), attributeField(node, 'title', labels.partTitle)]
      },
      form: () => import('./form.tsx'),
    },
  ],
}
