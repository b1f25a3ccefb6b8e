import type { PropDescription } from './description.ts'

const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif|ico)(?:[?#]|$)/i

/** Which picker a prop has: that of its described type, or else the one that its name and value suggest. */
export function pickerKindOf({ name, type }: PropDescription, value: string): 'icon' | 'image' | 'page' | undefined {
  if (type === 'icon' || type === 'image' || type === 'page') return type
  if (type && type !== 'string') return
  const words = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase()
  const endsIn = (pattern: string) => new RegExp(`(?:^|[ _-])(?:${pattern})$`).test(words)
  if (endsIn('icon(?:[ _-]name)?')) return value.includes('/') || IMAGE_FILE.test(value) ? 'image' : 'icon'
  if (endsIn('(?:image|img|icon|favicon|logo|thumbnail|avatar|poster)(?:[ _-](?:src|url))?')) return 'image'
  if (endsIn('src')) return IMAGE_FILE.test(value) ? 'image' : undefined
  if (words === 'to' || endsIn('href|link|url')) return 'page'
}
