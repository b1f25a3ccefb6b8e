import { DIALECTS } from '../../extensions/dialects.ts'
import type { FeatureMenus, MenuContext } from '../../extensions/menu-context.ts'
import { withDefaults } from '../../kit/features.ts'
import type { SyntaxCommand, SyntaxMenus } from '../../schema/syntax-menus.ts'
import type { Host } from '../host.ts'
import { chooseImage, openImageForm } from '../images/index.ts'
import { openLinkEditor } from './menu-keys.ts'

/**
 * What the built-in features of a list add to the menus. A feature counts if the dialect lists it, or if a host's
 * syntax brings a node of its name.
 */
export function builtInMenus({ labels, props }: Host, list: [feature: string, menus: FeatureMenus][]): SyntaxMenus[] {
  const { dialect, syntaxes } = withDefaults(props)
  const extensions = [...DIALECTS[dialect], ...syntaxes].flatMap((feature) => feature.extensions ?? [])
  const names = new Set([...DIALECTS[dialect], ...extensions].map(({ name }) => name))
  const context: MenuContext = {
    labels,
    props,
    has: (name) => names.has(name),
    chooseImage,
    openImageForm,
    openLinkForm: openLinkEditor,
  }
  return list.flatMap(([feature, menus]) => (names.has(feature) ? menus(context) : []))
}

const WORDS = new Set(['label', 'description', 'group', 'placeholder'])

/** A copy of a host's entry, picker or button, with its words translated by `say`. What its functions throw is reported. */
export function fromHost<T extends object>(item: T, host: Host, say = host.labels.syntaxWords): T {
  const convert = (key: string, value: unknown): unknown => {
    if (typeof value === 'function') return (...args: unknown[]) => host.guard(() => value.apply(item, args))
    if (!value) return value
    if (key === 'questions') return (value as object[]).map((question) => fromHost(question, host, say))
    if (key === 'submenu') {
      const { search, ...submenu } = fromHost(value as NonNullable<SyntaxCommand['submenu']>, host, say)
      return { ...submenu, search: (query: string) => resultsFromHost(search(query) ?? [], host) }
    }
    return WORDS.has(key) ? say(value as string) : value
  }
  return Object.fromEntries(Object.entries(item).map(([key, value]) => [key, convert(key, value)])) as T
}

/** The same for the results of a host's search. They are data, such as the names of files, so they are not translated. */
export function resultsFromHost<T extends object>(results: T[], host: Host): T[] {
  return results.map((result) => fromHost(result, host, (words) => words))
}
