import type { AnyExtension } from '@tiptap/core'
import { DIALECTS } from '../extensions/dialects.ts'
import { createGrammar } from '../parser/grammar.ts'
import type { Language, Options } from '../schema/language.ts'
import { Mappings } from '../schema/mapping.ts'

/**
 * Fills in the defaults.
 *
 * @throws If the dialect is unknown.
 */
export function withDefaults({ dialect = 'readme', syntaxes = [] }: Options = {}): Pick<
  Language,
  'dialect' | 'syntaxes'
> {
  if (!Object.hasOwn(DIALECTS, dialect))
    throw new TypeError(`The dialect must be 'readme', 'gfm' or 'mdx', not '${dialect}'.`)
  return { dialect, syntaxes }
}

/** As `syntaxOf` in language.ts, but without the data that `<ReadmeEditor/>` loads later. */
export function featuresOf(options?: Options): Omit<Language, 'schema'> {
  const { dialect, syntaxes } = withDefaults(options)
  const features = [...DIALECTS[dialect], ...syntaxes]
  return { dialect, syntaxes: [...syntaxes], features, grammar: createGrammar(features) }
}

/** The extensions that define a language's schema. Of those with one name the last counts, in the first one's place. */
export function languageExtensions({ dialect, syntaxes }: Pick<Language, 'dialect' | 'syntaxes'>): AnyExtension[] {
  const all = [Mappings, ...[...DIALECTS[dialect], ...syntaxes].flatMap((syntax) => syntax.extensions ?? [])]
  return [...new Map(all.map((extension) => [extension.name, extension])).values()]
}

/** Whether a page is checked for MDX: one in `mdx` always, one in `readme` on request, and one in `gfm` never. */
export function isCheckedStrictly({ dialect = 'readme', strict = false }: Options): boolean {
  return dialect === 'mdx' || (strict && dialect === 'readme')
}
