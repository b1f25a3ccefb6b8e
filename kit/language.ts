import { type AnyExtension, getSchema } from '@tiptap/core'
import { DIALECTS } from '../extensions/dialects.ts'
import { createGrammar } from '../parser/grammar.ts'
import type { Dialect, Language, Options } from '../schema/language.ts'
import { Mappings } from '../schema/mapping.ts'
import type { Syntax } from '../schema/syntax.ts'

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

/** All of a language but its schema, which an editor makes for itself. */
export function syntaxOf(options?: Options): Omit<Language, 'schema'> {
  const { dialect, syntaxes } = withDefaults(options)
  const features = [...DIALECTS[dialect], ...syntaxes]
  return { dialect, syntaxes: [...syntaxes], features, grammar: createGrammar(features) }
}

/** The extensions that define a language's schema. Of those with one name the last counts, in the first one's place. */
export function languageExtensions({ dialect, syntaxes }: Pick<Language, 'dialect' | 'syntaxes'>): AnyExtension[] {
  const all = [Mappings, ...[...DIALECTS[dialect], ...syntaxes].flatMap((syntax) => syntax.extensions ?? [])]
  return [...new Map(all.map((extension) => [extension.name, extension])).values()]
}

/** A cache of languages: a trie with a level for each syntax, held weakly so that a syntax can be collected. */
interface Branch {
  language?: Language
  next: WeakMap<Syntax, Branch>
}

const known: Partial<Record<Dialect, Branch>> = {}

/** The language for some options. The same dialect and syntax objects give the same one. */
export function languageOf(options?: Options): Language {
  const { dialect, syntaxes } = withDefaults(options)
  let branch = (known[dialect] ??= { next: new WeakMap() })
  for (const syntax of syntaxes) {
    const next = branch.next.get(syntax) ?? { next: new WeakMap() }
    branch.next.set(syntax, next)
    branch = next
  }
  return (branch.language ??= {
    ...syntaxOf(options),
    schema: getSchema(languageExtensions({ dialect, syntaxes })),
  })
}

/** Whether a page is checked for MDX: one in `mdx` always, one in `readme` on request, and one in `gfm` never. */
export function isCheckedStrictly({ dialect = 'readme', strict = false }: Options): boolean {
  return dialect === 'mdx' || (strict && dialect === 'readme')
}
