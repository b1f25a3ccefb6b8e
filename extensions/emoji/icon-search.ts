import { BRAND_ICONS, SOLID_ICONS } from './icon-names.ts'
import { fontAwesomeName } from './icon-name.ts'

/** The icons that documentation uses most, which are listed first. */
const COMMON = `rocket book code terminal gear key lock shield-halved user users house star bolt lightbulb circle-info
  circle-question circle-check triangle-exclamation link download cloud database server plug chart-line credit-card
  envelope bell globe magnifying-glass file-lines wrench`.split(/\s+/)

const ALL = Array.from(new Set([...COMMON, ...SOLID_ICONS, ...BRAND_ICONS]))

/** The names of the icons that a query finds: an exact match, then prefixes, word prefixes and substrings. */
export function searchIcons(query: string): string[] {
  const typed = query.trim().toLowerCase()
  const wanted = fontAwesomeName(typed) ?? typed.replace(/\s+/g, '-')
  const tests: ((name: string) => boolean)[] = [
    (name) => name === wanted,
    (name) => name.startsWith(wanted),
    (name) => name.includes(`-${wanted}`),
    (name) => name.includes(wanted),
  ]
  return Array.from(new Set(tests.flatMap((test) => ALL.filter(test))))
}

/** The classes for an icon that replaces `current`. A style such as `fad` is kept, but a brand has only its own. */
export function iconClasses(name: string, current: string): string {
  if (BRAND_ICONS.includes(name)) return `fa-brands fa-${name}`
  const old = fontAwesomeName(current)
  const others = old ? current.split(/\s+/).filter((each) => !['', 'fab', 'fa-brands', `fa-${old}`].includes(each)) : []
  return [...others, `fa-${name}`].join(' ')
}
