import { type AnyExtension, getSchema } from '@tiptap/core'
import type { Schema } from '@tiptap/pm/model'
import { dialectExtensions } from '../extensions/dialect.ts'
import type { Dialect } from '../parser/nodes.ts'
import type { Syntax } from './syntax.ts'

/** Which Markdown a text is written in. */
export interface Options {
  /** @default 'readme' */
  dialect?: Dialect
  /** Syntaxes to read beside the dialect. */
  syntaxes?: readonly Syntax[]
}

/** A dialect and its syntaxes, with the schema of their documents. */
export interface Language extends Required<Options> {
  schema: Schema
}

/**
 * Fills in the defaults.
 *
 * @throws If the dialect is not one that there is.
 */
export function withDefaults({ dialect = 'readme', syntaxes = [] }: Options = {}): Required<Options> {
  if (dialect !== 'readme' && dialect !== 'gfm')
    throw new TypeError(`The dialect must be 'readme' or 'gfm', not '${dialect}'.`)
  return { dialect, syntaxes }
}

/** The extensions that define a language's schema. Of those with one name the last counts, in the first one's place. */
export function languageExtensions({ dialect, syntaxes }: Required<Options>): AnyExtension[] {
  const all = [...dialectExtensions(dialect), ...syntaxes.flatMap((syntax) => syntax.extensions ?? [])]
  return [...new Map(all.map((extension) => [extension.name, extension])).values()]
}

/** Languages by their syntaxes, one level for each. It does not keep a syntax alive. */
interface Branch {
  language?: Language
  next: WeakMap<Syntax, Branch>
}

const known: Record<Dialect, Branch> = { readme: { next: new WeakMap() }, gfm: { next: new WeakMap() } }

/** The language for some options. The same dialect and syntax objects give the same one. */
export function languageOf(options?: Options): Language {
  const { dialect, syntaxes } = withDefaults(options)
  let branch = known[dialect]
  for (const syntax of syntaxes) {
    const next = branch.next.get(syntax) ?? { next: new WeakMap() }
    branch.next.set(syntax, next)
    branch = next
  }
  return (branch.language ??= {
    dialect,
    syntaxes: [...syntaxes],
    schema: getSchema(languageExtensions({ dialect, syntaxes })),
  })
}
