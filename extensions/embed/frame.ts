import type { Node } from '@tiptap/pm/model'
import { flagOf, propOf, propText } from '../component/props.ts'
import { webAddress } from '../link/address.ts'

/** The players of sites whose ordinary pages refuse to be framed. */
const PLAYERS: [RegExp, string][] = [
  [
    /^(?:(?:m\.)?youtube\.com\/(?:watch\?(?:.*&)?v=|embed\/|shorts\/|live\/)|youtu\.be\/)([\w-]{11})(?![\w-])/,
    'https://www.youtube-nocookie.com/embed/ID',
  ],
  [/^vimeo\.com\/(\d+)/, 'https://player.vimeo.com/video/ID'],
  [/^loom\.com\/share\/(\w+)/, 'https://www.loom.com/embed/ID'],
  [/^jsfiddle\.net\/((?:[\w-]+\/)*[\w-]+)\/?$/, 'https://jsfiddle.net/ID/embedded/'],
]

/** The address of the player for a page of one of those sites. */
export function playerOf(url: URL): string | undefined {
  const address = url.host.replace(/^www\./, '') + url.pathname + url.search
  for (const [page, player] of PLAYERS) {
    const id = page.exec(address)?.[1]
    if (id) return player.replace('ID', id)
  }
}

/** The address of the frame in an embed's markup, which may be percent-encoded. The markup itself is never shown. */
function framedIn(html: string): string | null | undefined {
  if (!html) return
  let markup = html
  try {
    if (!html.includes('<')) markup = decodeURIComponent(html)
  } catch {
    return
  }
  // What a template holds is inert: it runs and loads nothing.
  const { content } = Object.assign(document.createElement('template'), { innerHTML: markup })
  return content.querySelector('iframe')?.getAttribute('src')
}

/** The page to frame when an embed is loaded. An embed with none is a link. */
export function frameOf(embed: Node): URL | undefined {
  const url = webAddress(embed.attrs.url)
  const asksForFrame = flagOf(propOf(embed, 'iframe')) || propText(embed, 'typeOfEmbed') === 'iframe'
  const player = url && playerOf(url)
  if (player) return webAddress(player)
  return asksForFrame ? url : webAddress(framedIn(propText(embed, 'html')))
}
