import { checkFile, checkSite, fixSite } from './check/check.ts'
import { componentListOf } from './components.ts'
import { planMove } from './edit/moves.ts'
import { addPage, removePage, renamePage, reorder } from './edit/pages.ts'
import { backlinksOf } from './links/backlinks.ts'
import { resolve } from './links/resolve.ts'
import { listingOf } from './pages.ts'
import { searchPages, searchText } from './search.ts'
import { createSite, type Site, updateSite } from './site.ts'
import { isPage, treeOf } from './tree.ts'
import type { LinkTarget, Project, ProjectEditorProps, ProjectOptions } from './types.ts'

function targetOf(site: Site, url: string, from: string): LinkTarget {
  const { status, target = '', fragment } = resolve(site, from, { url, kind: 'link' })
  if (status !== 'found') return { kind: status }
  if (!isPage(treeOf(site).byPath.get(target))) return { kind: 'file', path: target }
  return { kind: 'page', path: target, ...(fragment ? { fragment } : {}) }
}

function toProject(site: Site): Project {
  const { layout, settings, settingsProblems } = site
  const checkPage: Project['checkPage'] = (path, text, found) => {
    const saved = site.files.get(path)
    return checkFile(site, saved?.text === text ? saved : { path, text, options: site.optionsFor(path) }, found)
  }
  // The editor checks its page again whenever it is given another `checkPage`, so a page's props are made once.
  const propsByPath = new Map<string, ProjectEditorProps>()
  function editorProps(path: string): ProjectEditorProps {
    const { dialect, strict, syntaxes } = site.optionsFor(path)
    const props = propsByPath.get(path) ?? {
      dialect,
      strict,
      syntaxes: [...syntaxes],
      variables: settings.variables,
      glossary: settings.glossary,
      components: componentListOf(site),
      searchPages: (query) => searchPages(site, query, path),
      checkPage: (markdown, found) => checkPage(path, markdown, found),
    }
    propsByPath.set(path, props)
    return props
  }
  return {
    layout,
    settings,
    settingsProblems,
    get pages() {
      return listingOf(site).pages
    },
    get sidebar() {
      return listingOf(site).sidebar
    },
    get components() {
      return componentListOf(site) ?? []
    },
    editorProps,
    searchPages: (query, from) => searchPages(site, query, from),
    searchText: (query) => searchText(site, query),
    resolveLink: (href, from) => targetOf(site, href, from),
    backlinks: (path) => backlinksOf(site, path),
    check: (options) => checkSite(site, options),
    checkPage,
    fix: (options) => fixSite(site, options),
    rename: (path, to, position) => renamePage(site, path, to, position),
    movedPaths: (path, to) => Object.fromEntries(planMove(site, path, to).moves),
    reorder: (path, position) => reorder(site, path, position),
    add: (path, markdown, position) => addPage(site, path, markdown, position),
    remove: (path) => removePage(site, path),
    update: (changes, unreadable) => toProject(updateSite(site, changes, unreadable)),
  }
}

/**
 * Reads a ReadMe project, or a plain folder of Markdown or MDX. It parses nothing but the settings until it is asked.
 *
 * @param files The text of each file, by its path from the project's root with `/`. List every file, so that a link to
 *   one that is absent is known to be broken. Where `needsText` is false, as for an image, give an empty text.
 */
export function readProject(files: Record<string, string>, options: ProjectOptions = {}): Project {
  return toProject(createSite(files, options))
}
