import type { Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data'
import { createRequire } from 'node:module'
import { OLDEST_BROWSERS } from './oldest.ts'

/** MDN's record of which browser has which feature. An `import` would have Vitest transform its 20 MB of JSON. */
const data: Identifier = createRequire(import.meta.url)('@mdn/browser-compat-data')

/** A feature by its path in MDN's data, such as `api.URL.canParse_static`, and where it is used. */
export type Use = { feature: string; place: string }

/** The entry at a path, if MDN has one. */
export function entryOf(feature: string): Identifier | undefined {
  return feature
    .split('.')
    .reduce<Identifier | undefined>((entry, key) => (entry && Object.hasOwn(entry, key) ? entry[key] : undefined), data)
}

/** The names under a path. */
export function namesIn(feature: string): string[] {
  return Object.keys(entryOf(feature) ?? {}).filter((name) => name !== '__compat')
}

function holdsIn(version: string, statement: SimpleSupportStatement, prefixes: string[]): boolean {
  const { version_added: added, version_removed: removed, prefix, flags, alternative_name: otherName } = statement
  if (!added || added === 'preview' || flags || otherName || (prefix && !prefixes.includes(prefix))) return false
  const isReached = (since: string) => since.replace('≤', '').localeCompare(version, 'en', { numeric: true }) <= 0
  return isReached(added) && !(removed && isReached(removed))
}

/** The oldest browsers that lack a feature, such as `safari 17`. `prefixes` are those that it is also written with. */
export function browsersWithout(feature: string, prefixes: string[] = []): string[] {
  const support = entryOf(feature)?.__compat?.support
  if (!support) return []
  return Object.entries(OLDEST_BROWSERS)
    .filter(([browser, version]) => {
      const statements = [support[browser as keyof typeof OLDEST_BROWSERS] ?? []].flat()
      return !statements.some((statement) => holdsIn(version, statement, prefixes))
    })
    .map((browser) => browser.join(' '))
}
