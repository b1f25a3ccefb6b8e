import { compatibleFixes, MOST_ROUNDS } from '../../kit/fix-all.ts'
import { strictDiagnosticsOf } from '../../kit/strict-diagnostics.ts'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import type { Known } from '../../parser/diagnostics/rule.ts'
import { lineEnd } from '../../parser/lines.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { cached } from '../cache.ts'
import { componentListOf } from '../components.ts'
import { documentsOf } from '../links/backlinks.ts'
import { resolve } from '../links/resolve.ts'
import { apiFileOf, apiOf } from '../openapi.ts'
import { outlineOf } from '../outline.ts'
import { isApiFile, isCustomBlock, isMarkdown, isOrderFile, SETTINGS_FILE, slugKey } from '../paths.ts'
import type { Site } from '../site.ts'
import { parseFile, type SourceFile } from '../source-file.ts'
import { isPage, isPagePath, treeOf } from '../tree.ts'
import type { FileChanges, Project, ProjectDiagnostic } from '../types.ts'
import { anchorsOf } from './anchors.ts'
import { checkFrontMatter } from './front-matter.ts'
import { checkLinks } from './links.ts'
import { checkOrder } from './order.ts'
import { error } from './problem.ts'

type CheckOptions = Parameters<Project['check']>[0]

const knownOf = cached((site: Site): { known: Known; key: string } => {
  const known = {
    components: componentListOf(site)?.map(({ name }) => name),
    variables: site.settings.variables?.map(({ name }) => name),
    glossary: site.settings.glossary?.map(({ term }) => term),
  }
  return { known, key: JSON.stringify(known) }
})

const ownDiagnostics = new WeakMap<SourceFile, { key: string; found: Diagnostic[] }>()

/** What the editor finds on a page without the project. It is kept until the page or the project's names change. */
function ownDiagnosticsOf(site: Site, file: SourceFile): Diagnostic[] {
  if (!isMarkdown(file.path)) return []
  const { known, key } = knownOf(site)
  if (ownDiagnostics.get(file)?.key !== key) {
    const page = parseFile(file)
    const found = page instanceof Error ? [] : strictDiagnosticsOf(page, file.options.strict, known)
    ownDiagnostics.set(file, { key, found })
  }
  return ownDiagnostics.get(file)!.found
}

/** The page's own rule for `#fragment` sees neither reusable content nor what ReadMe generates. */
function isFalseAlarm(site: Site, file: SourceFile, { code, from, to }: Diagnostic): boolean {
  if (code !== 'missing-heading') return false
  const { ids, isComplete } = anchorsOf(site, file)
  const { fragment = '' } = resolve(site, file.path, { url: file.text.slice(from, to), kind: 'link' })
  return !isComplete || ids.has(fragment) || isCustomBlock(file.path)
}

/** A warning's fix changes what is published, which is wrong if the page is not for ReadMe after all. */
function withDoubt({ isDialectAssumed }: Site, file: SourceFile, found: Diagnostic): Diagnostic {
  const isDoubtful = isDialectAssumed && file.options.dialect === 'readme' && found.severity === 'warning'
  return isDoubtful && found.fix ? { ...found, fix: { ...found.fix, isGuess: true } } : found
}

function checkSlug(site: Site, { path, text }: SourceFile): Diagnostic[] {
  const { byPath, bySlug } = treeOf(site)
  const page = byPath.get(path)
  if (!isPage(page) || !page.section) return []
  const same = bySlug.get(slugKey(page.name))!.filter(({ section }) => section === page.section)
  const other = same.find((each) => each !== page)
  const message = `${other?.path} has the slug “${page.name}” too, and only one page can be published there.`
  return other ? [error('duplicate-slug', [Number(text.startsWith('\uFEFF')), lineEnd(text, 0)], message)] : []
}

const usedApiFiles = cached((site: Site) => new Set(treeOf(site).pages.map(({ file }) => apiFileOf(site, file))))

function checkApi(site: Site, file: SourceFile): Diagnostic[] {
  const { error: fault, isOpenApi } = apiOf(file)
  if (fault) return [error('invalid-openapi', fault.at, `This OpenAPI file cannot be read. ${fault.message}.`)]
  // A file that no page names may be a part that another includes.
  if (isOpenApi || !usedApiFiles(site).has(file)) return []
  return [error('invalid-openapi', [0, 0], 'Pages take their operations from this file, but it has no “openapi” key.')]
}

const isDocument = (site: Site, path: string) =>
  isPagePath(site, path) || (site.layout === 'readme' && isCustomBlock(path))

function problemsOf(site: Site, file: SourceFile, own?: Diagnostic[]): Diagnostic[] {
  const { path } = file
  const isReadme = site.layout === 'readme'
  const failure = file.unreadable ?? (isDocument(site, path) ? outlineOf(file).failure : undefined)
  if (failure !== undefined) return [error('unreadable-file', [0, 0], `This was not checked. ${failure}`)]
  if (path === SETTINGS_FILE) return site.settingsProblems
  if (isOrderFile(path)) return checkOrder(site, file)
  if (isReadme && isApiFile(path)) return checkApi(site, file)
  if (!isDocument(site, path)) return own ?? []
  return [
    ...(own ?? ownDiagnosticsOf(site, file))
      .filter((found) => !isFalseAlarm(site, file, found))
      .map((found) => withDoubt(site, file, found)),
    ...checkLinks(site, file),
    ...(isReadme ? [...checkFrontMatter(site, file), ...checkSlug(site, file)] : []),
  ]
}

/** The problems of one file, which need not be the site's version of it, after the project's `rules`. */
export function checkFile(site: Site, file: SourceFile, own?: Diagnostic[]): Diagnostic[] {
  const rules = new Map(Object.entries(site.settings.rules ?? {}))
  return problemsOf(site, file, own)
    .flatMap((found) => {
      const severity = rules.get(found.code) ?? found.severity
      return severity === 'off' ? [] : { ...found, severity }
    })
    .sort((a, b) => a.from - b.from || a.to - b.to)
}

/** The problems of a project's files. */
export function checkSite(site: Site, { paths, onProgress }: CheckOptions = {}): ProjectDiagnostic[] {
  const files = [...new Set(paths ?? site.files.keys())].sort().flatMap((path) => site.files.get(path) ?? [])
  // Each page is parsed once for both of these, before a link to it needs its headings.
  const wanted = new Set(files)
  const documents = documentsOf(site).filter((file) => wanted.has(file))
  documents.forEach((file, index) => {
    ownDiagnosticsOf(site, file)
    outlineOf(file)
    onProgress?.(index + 1, documents.length)
  })
  return files.flatMap((file) => checkFile(site, file).map((found) => ({ ...found, path: file.path })))
}

/** Applies the fixes that are not guesses, and then those that they uncover. */
export function fixSite(site: Site, options: CheckOptions = {}): ReturnType<Project['fix']> {
  const changes: FileChanges = {}
  const fixed: ProjectDiagnostic[] = []
  const fixable = checkSite(site, options).filter(({ fix }) => fix && !fix.isGuess)
  for (const path of new Set(fixable.map((found) => found.path))) {
    let file = site.files.get(path)!
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const chosen = compatibleFixes(checkFile(site, file))
      const text = applyEdits(file.text, chosen.edits)
      if (text === file.text) break
      for (const found of chosen.fixed) fixed.push({ ...found, path })
      file = { ...file, text }
      changes[path] = text
    }
  }
  return { changes, fixed }
}
