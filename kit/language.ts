// Whole languages, for all that has to read a page synchronously. The editor's first load uses features.ts alone.
import { getSchema } from '@tiptap/core'
import { nameToEmoji } from 'gemoji'
import { emojiNames } from '../extensions/emoji/names.ts'
import type { Dialect, Language, Options } from '../schema/language.ts'
import type { Syntax } from '../schema/syntax.ts'
import { featuresOf, languageExtensions, withDefaults } from './features.ts'

/** Gives the parser the data that it would otherwise have to load. */
export const provideData = (): void => emojiNames.provide(nameToEmoji)

/** All of a language but its schema, which an editor makes for itself. */
export function syntaxOf(options?: Options): Omit<Language, 'schema'> {
  provideData()
  return featuresOf(options)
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
