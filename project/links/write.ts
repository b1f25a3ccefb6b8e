import { SECTIONS } from '../layout.ts'
import { extensionOf, folderOf, isMarkdown, nameOf, relativePath, slugKey, stemOf, withoutExtension } from '../paths.ts'
import type { Site } from '../site.ts'
import { isPage, type PageEntry, treeOf } from '../tree.ts'
import { type Link, pathLength } from './find.ts'
import { type Resolution, routeOf } from './resolve.ts'

const percentEncode = (character: string): string =>
  Array.from(
    new TextEncoder().encode(character),
    (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
  ).join('')

/**
 * Encodes a path so that it needs no escapes in Markdown, an attribute, JSON or YAML.
 * @param like An address whose style is followed: its spaces stay spaces, and its encoded letters stay encoded.
 */
export function encodePath(path: string, like = ''): string {
  const encodesLetters = /%[89A-F][\dA-F]/i.test(like)
  return path.replace(/[^\w./~@+=-]/gu, (character) => {
    const isKept = character === ' ' ? like.includes(' ') : !encodesLetters && /[\p{L}\p{N}\p{M}]/u.test(character)
    return isKept ? character : percentEncode(character)
  })
}

/** `doc:slug`, or the address from the root where ReadMe has no such form. */
function shortAddress(page: PageEntry, section = page.section): string {
  const scheme = section && SECTIONS[section].scheme
  if (scheme && /^[\w-]+$/.test(page.name)) return `${scheme}:${page.name}`
  return encodePath(page.section ? `/${routeOf(page)}` : `/${page.path}`)
}

/** The address to write for a new link from the file at `from`. */
export function addressOf(page: PageEntry, from = ''): string {
  return page.section ? shortAddress(page) : encodePath(relativePath(folderOf(from), page.path))
}

/** A path from a folder in the style of another: from the root or relative, and with the same `./` and final `/`. */
export function pathLike(like: string, folder: string, target: string): string {
  const slash = like.endsWith('/') && !isMarkdown(target) ? '/' : ''
  if (like.startsWith('/')) return `/${target}${target && slash}`
  const path = relativePath(folder, target) || '.'
  const needsDot = (like.startsWith('./') && !/^\.\.?(?:\/|$)/.test(path)) || /^[^/]*:/.test(path)
  return (needsDot ? './' : '') + path + slash
}

/** A page's file as an old address would name it: with its extension, without, or by its folder. */
function fileLike(old: Resolution, target: string): string {
  if (!isMarkdown(target) || isMarkdown(old.path)) return target
  if (extensionOf(old.path) === '.html') return `${withoutExtension(target)}.html`
  const isFolderPage = (path: string) => /^(?:index|readme)$/i.test(stemOf(path))
  return isFolderPage(target) && !isFolderPage(old.path) ? folderOf(target) : withoutExtension(target)
}

/** Rewrites an address to lead from the file at `from` to `target`, in the form that it had. It has no query or fragment. */
export function rewrite(site: Site, from: string, link: Link, old: Resolution, target: string): string {
  const { byPath } = treeOf(site)
  const [source, page] = [byPath.get(from), byPath.get(target)]
  const written = link.url.slice(0, pathLength(link.url))
  if (old.form === 'file' || !isPage(page)) {
    const path = pathLike(old.path, folderOf(from), fileLike(old, target))
    // A module's name is not a URL, and a relative one has to start with a dot.
    if (link.kind === 'import') return path.replace(/^(?!\.\.?\/)/, './')
    return old.origin + encodePath(path, written)
  }
  if (link.kind === 'slug') return page.name
  if (old.form === 'slug') return shortAddress(page, page.section ?? old.section)

  const names = old.path.split('/').filter((name) => name && !/^\.\.?$/.test(name))
  const hasSection =
    /^(?:\/|\.\.\/)/.test(old.path) &&
    (names[0] === 'reference-link' || slugKey(names[0]) === SECTIONS[old.section ?? 'docs'].route)
  let route = routeOf(page, old.status === 'found' && names.length > (hasSection ? 2 : 1))
  if (names[0] === 'reference-link') route = route.replace(/^reference\//, 'reference-link/')
  const base = isPage(source) ? folderOf(routeOf(source)) : ''
  const staysExplicit = hasSection && old.path.startsWith('../')
  const path = staysExplicit
    ? `../${pathLike(nameOf(old.path) ? '' : 'x/', '', route)}`
    : pathLike(old.path, base, route)
  return old.origin + encodePath(path, written)
}
