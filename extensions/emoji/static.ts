import { fab } from '@fortawesome/free-brands-svg-icons'
import { fas } from '@fortawesome/free-solid-svg-icons'
import { Bird, Shapes } from 'lucide'
import type { Html, HtmlElement, StaticHtml } from '../../schema/static-html.ts'
import { icon } from '../view-helpers/static.ts'
import { fontAwesomeKey, fontAwesomeName, isColor } from './icon-name.ts'
import { emojiCharacter } from './names.ts'

function pictureOf(written: string): Html {
  const bare = written.replace(/^:(.+):$/, '$1')
  const name = fontAwesomeName(bare)
  if (!name) return bare.startsWith('owlbert') ? icon(Bird) : (bare !== written && emojiCharacter(bare)) || written
  const [width, height, , , path] = (fas[fontAwesomeKey(name)] ?? fab[fontAwesomeKey(name)])?.icon ?? []
  if (!path) return icon(Shapes)
  return [
    'svg',
    { class: 'rme-solid-icon', viewBox: `0 0 ${width} ${height}`, 'aria-hidden': 'true' },
    ['path', { d: String(path) }],
  ]
}

/** An icon as a page names it: Font Awesome classes, an emoji's name between colons, or any other text. */
export function namedIcon(written: string, color = ''): HtmlElement {
  return ['span', { class: 'rme-named-icon', style: isColor(color) && `color: ${color}` }, pictureOf(written)]
}

/** Renders an emoji, or an icon by its name. */
export const emojiHtml: StaticHtml = {
  nodes: {
    emoji: ({ attrs: { name } }) =>
      emojiCharacter(name) ?? ['span', { role: 'img', 'aria-label': name.replace(/^fa-/, '') }, namedIcon(name)],
  },
}
