import { BookOpen, ExternalLink, Globe, Play, X } from 'lucide'
import { iconElement } from '../../../ui/icon.tsx'
import { setLink, webAddress } from '../core/addresses.ts'
import { chrome, control, element, fill } from '../core/dom.ts'
import { lengthOf, propText } from '../core/props.ts'
import { View } from '../core/view.ts'
import { frameOf } from './embed-frame.ts'

/** A card with a picture, two lines of text and buttons, for something that lives elsewhere. */
abstract class TileView extends View {
  protected picture = element('span', 'rme-tile-picture')
  protected text = element('span', 'rme-tile-text')
  protected actions = element('span', 'rme-tile-actions')
  protected settings = !this.readOnly && this.settingsButton()
  protected head = element('div', 'rme-tile-head', this.picture, this.text, this.settings, this.actions)
  readonly dom = chrome('div', 'rme-tile', this.head)

  get anchor(): Element {
    return this.settings || this.dom
  }

  protected build(): void {
    if (this.readOnly) return
    // ProseMirror selects an atom itself, and lets it be dragged.
    if (!this.node.isAtom) this.enterOnPress(this.head)
    this.head.addEventListener('dblclick', (event) => this.stopEvent(event) || this.togglePanel())
  }
}

/** A recipe, of which a page holds only the title and slug. */
export class RecipeView extends TileView {
  readonly panel = 'props'

  get name(): string {
    return this.labels.recipeName
  }

  protected draw(): void {
    const slug = propText(this.node, 'slug')
    fill(this.picture, propText(this.node, 'emoji') || iconElement(BookOpen))
    fill(
      this.text,
      element('b', '', propText(this.node, 'title') || this.labels.partUntitled),
      element('small', '', slug && !this.readOnly ? `${this.name} · ${slug}` : this.name),
    )
  }
}

/** An embed. Nothing but its picture is requested until a click loads its frame. */
export class EmbedView extends TileView {
  readonly panel = 'embed'
  #frame: HTMLIFrameElement | undefined
  #toggle = control({ onClick: () => this.toggleFrame() })

  get name(): string {
    return this.labels.embedName
  }

  /** The words for `toggleFrame`, if there is a frame. */
  get frameAction(): string | undefined {
    return frameOf(this.node) && (this.#frame ? this.labels.embedUnload : this.labels.embedLoad)
  }

  protected draw(): void {
    const { labels, node } = this
    const { url, title } = node.attrs
    const frame = frameOf(node)
    if (this.#frame && this.#frame.src !== frame?.href) this.#unload()

    const address = url?.replace(/^https?:\/\/(?:www\.)?|\/$/g, '')
    const heading = element(this.readOnly ? 'a' : 'b', '', title || address || labels.embedEmpty)
    if (heading instanceof HTMLAnchorElement) setLink(heading, url ?? '', '_blank')
    fill(this.text, heading, element('small', '', (title && address) || labels.embedName))
    fill(this.actions, !this.readOnly && webAddress(url) && this.#openLink(url), frame && this.#toggle)
    this.#toggle.tabIndex = this.readOnly ? 0 : -1
    this.#drawToggle()
    this.#drawPicture(frame ? Play : Globe)
  }

  toggleFrame(): void {
    const url = frameOf(this.node)
    if (this.#frame) this.#unload()
    else if (url) {
      const frame = (this.#frame = element('iframe'))
      // With the host's own origin, a framed page could reach into the host's.
      const origin = url.origin === location.origin ? '' : ' allow-same-origin'
      frame.setAttribute('sandbox', `allow-scripts allow-popups allow-presentation${origin}`)
      Object.assign(frame, { title: this.node.attrs.title || url.host, allow: 'fullscreen', src: url.href })
      frame.referrerPolicy = 'strict-origin'
      const height = lengthOf(propText(this.node, 'height'))
      if (height?.endsWith('px')) frame.style.height = height
      this.dom.append(frame)
    }
    this.#drawToggle()
  }

  #unload(): void {
    this.#frame?.remove()
    this.#frame = undefined
  }

  #drawToggle(): void {
    this.#toggle.dataset.variant = 'outline'
    this.#toggle.ariaLabel = this.frameAction ?? null
    fill(this.#toggle, iconElement(this.#frame ? X : Play), element('span', '', this.frameAction))
  }

  #drawPicture(icon: typeof Globe): void {
    const image = propText(this.node, 'image')
    const src = webAddress(image || propText(this.node, 'favicon'))?.href
    fill(this.picture, iconElement(icon))
    if (!src) return
    const picture = Object.assign(element('img'), { alt: '', loading: 'lazy', referrerPolicy: 'no-referrer', src })
    picture.toggleAttribute('data-cover', !!image)
    picture.addEventListener('error', () => picture.remove())
    this.picture.append(picture)
  }

  #openLink(url: string): HTMLElement {
    const link = element('a', 'rme-button rme-on-use', iconElement(ExternalLink))
    setLink(link, url, '_blank')
    link.ariaLabel = link.dataset.tooltip = this.labels.embedOpen
    link.tabIndex = -1
    link.dataset.ownEvents = ''
    return link
  }
}
