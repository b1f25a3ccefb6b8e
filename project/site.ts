import { withDefaults } from '../kit/features.ts'
import type { Dialect, Options } from '../schema/language.ts'
import { detectLayout } from './layout.ts'
import { needsText, SETTINGS_FILE } from './paths.ts'
import { readSettings, toHost } from './settings.ts'
import type { SourceFile } from './source-file.ts'
import type { FileChanges, Layout, ProjectDiagnostic, ProjectOptions, ProjectSettings } from './types.ts'

/** A project's settings, combined with the caller's options. */
interface Configuration {
  layout: Layout
  settings: ProjectSettings
  settingsProblems: ProjectDiagnostic[]
  hosts: string[]
  /** Whether nothing says that the pages are for ReadMe, although they are read in its dialect. */
  isDialectAssumed: boolean
  optionsFor(path: string): Required<Options>
}

/** The files of a project and how to read them. Everything else is derived from this, and cached on it. */
export interface Site extends Configuration {
  options: ProjectOptions
  files: ReadonlyMap<string, SourceFile>
}

function configure(texts: Record<string, string>, options: ProjectOptions): Configuration {
  const { availableSyntaxes = {} } = options
  const syntaxNames = options.syntaxes ? undefined : Object.keys(availableSyntaxes)
  const { settings, problems } = readSettings(texts[SETTINGS_FILE] ?? '', syntaxNames)
  const dialect = options.dialect ?? settings.dialect ?? options.defaultDialect
  const layout = options.layout ?? settings.layout ?? detectLayout(texts, dialect)
  const syntaxes = options.syntaxes ?? settings.syntaxes?.map((name) => availableSyntaxes[name]())
  const strict = options.strict ?? settings.strict ?? false
  const [usual, forMdx] = [dialect, dialect ?? (layout === 'plain' ? 'mdx' : 'readme')].map((each?: Dialect) => ({
    ...withDefaults({ dialect: each, syntaxes }),
    strict,
  }))
  return {
    layout,
    settings,
    settingsProblems: problems,
    hosts: [options.host ?? settings.host ?? []].flat().map(toHost),
    isDialectAssumed: layout === 'plain' && !dialect,
    optionsFor: (path) => (/\.mdx$/i.test(path) ? forMdx : usual),
  }
}

function toFile(path: string, text: string, configuration: Configuration, unreadable?: string): SourceFile {
  const isRead = unreadable === undefined && needsText(path)
  if (isRead && typeof text !== 'string') throw new TypeError(`The text of ${path} must be a string.`)
  const options = configuration.optionsFor(path)
  return { path, text: isRead ? text : '', options, unreadable }
}

/** Indexes some files. Nothing is parsed but the settings. */
export function createSite(texts: Record<string, string>, options: ProjectOptions): Site {
  const configuration = configure(texts, options)
  const unreadable = new Map(Object.entries(options.unreadable ?? {}))
  const paths = new Set([...Object.keys(texts), ...unreadable.keys()])
  const files = [...paths].map(
    (path) => [path, toFile(path, texts[path], configuration, unreadable.get(path))] as const,
  )
  return { ...configuration, options, files: new Map(files) }
}

/** A site after some changes. Unless the settings change, it keeps its layout and shares the files that are the same. */
export function updateSite(site: Site, changes: FileChanges, given?: Record<string, string>): Site {
  const before = Object.entries(site.options.unreadable ?? {})
  const unreadable = new Map(given ? Object.entries(given) : before.filter(([path]) => !Object.hasOwn(changes, path)))
  const options = { ...site.options, unreadable: Object.fromEntries(unreadable) }
  const files = new Map(site.files)
  for (const path of new Set([...Object.keys(changes), ...before.map(([each]) => each), ...unreadable.keys()])) {
    const old = files.get(path)
    const text = Object.hasOwn(changes, path) ? changes[path] : ''
    if (text === null && !unreadable.has(path)) files.delete(path)
    else if (old?.text !== text || old.unreadable !== unreadable.get(path)) {
      files.set(path, toFile(path, text ?? '', site, unreadable.get(path)))
    }
  }
  if (files.get(SETTINGS_FILE) === site.files.get(SETTINGS_FILE)) return { ...site, options, files }
  return createSite(Object.fromEntries([...files].map(([path, { text }]) => [path, text])), options)
}
