import { webAddress } from '../link/address.ts'
import { playerOf } from './frame.ts'

const PLAYER =
  /^(?:youtube-nocookie\.com\/embed|player\.vimeo\.com\/video|loom\.com\/embed|fast\.wistia\.net\/embed\/iframe)\/[\w-]/
const FILE = /\.(?:mp4|webm|ogv|mov)$/i

/** The seconds in a time such as `90`, `90s` or `1h2m3s`. */
function secondsOf(time: string): number {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time) ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}

/** The address that plays a video in a frame, from that of its page, player or file. Nothing if it is no known video. */
export function videoFrame(address: string): string | undefined {
  const url = webAddress(address)
  if (!url) return
  if (FILE.test(url.pathname) || PLAYER.test(url.host.replace(/^www\./, '') + url.pathname)) return address
  const player = webAddress(playerOf(url))
  if (!player || !PLAYER.test(player.host.replace(/^www\./, '') + player.pathname)) return
  const { searchParams } = url
  const start = secondsOf(searchParams.get('t') ?? searchParams.get('start') ?? url.hash.replace(/^#t=/, ''))
  if (player.host.includes('vimeo')) {
    // An unlisted video plays only with the key that follows its number.
    const key = /^\/\d+\/(\w+)/.exec(url.pathname)?.[1]
    if (key) player.searchParams.set('h', key)
    if (start) player.hash = `t=${start}s`
  } else if (start) player.searchParams.set(player.host.includes('youtube') ? 'start' : 't', String(start))
  return player.href
}
