import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import { addTo, cached } from '../cache.ts'
import { pathEdits } from '../edit/relink.ts'
import { SECTIONS } from '../layout.ts'
import { type Link, pathLength } from '../links/find.ts'
import { type Resolution, resolve } from '../links/resolve.ts'
import { addressOf, encodePath, rewrite } from '../links/write.ts'
import { didYouMean, NameIndex, nearestOf } from '../nearest.ts'
import { outlineOf } from '../outline.ts'
import { titleOf } from '../pages.ts'
import { extensionOf, folderOf, isMarkdown, nameOf, resolvePath, slugKey, withoutExtension } from '../paths.ts'
import type { Site } from '../site.ts'
import type { SourceFile } from '../source-file.ts'
import { isPage, treeOf } from '../tree.ts'
import { anchorsOf, mayHaveAnchor } from './anchors.ts'
import { error, replacement, warning } from './problem.ts'

/** Paths by some name of theirs, and the way to the nearest name. */
function indexBy(named: [name: string, path: string][]) {
  const paths = new Map<string, string[]>()
  for (const [name, path] of named) addTo(paths, name, path)
  return { paths, names: new NameIndex(paths.keys()) }
}

const slugIndex = cached((site: Site) => indexBy(treeOf(site).pages.map(({ name, path }) => [slugKey(name), path])))
const fileIndex = cached((site: Site) =>
  indexBy([...site.files.keys()].map((path) => [withoutExtension(nameOf(path)), path])),
)

/** The page or file that a broken address most likely means. */
function likelyTarget(
  site: Site,
  from: string,
  link: Link,
  old: Resolution,
): { target: string; isGuess: boolean } | undefined {
  const name = nameOf(old.path.replace(/\/$/, ''))
  const wantsPage = link.kind !== 'image' && (isMarkdown(name) || !extensionOf(name) || old.form !== 'file')
  const { paths, names } = old.form === 'file' ? fileIndex(site) : slugIndex(site)
  const nearest = names.nearest(old.form === 'file' || isMarkdown(name) ? withoutExtension(name) : name)
  const all = (paths.get(nearest?.name ?? '') ?? []).filter(
    (path) => path !== from && treeOf(site).byPath.has(path) === wantsPage,
  )
  const folder = folderOf(resolvePath(folderOf(from), old.path))
  const near = all.filter((path) =>
    old.form === 'file' ? folderOf(path) === folder : path.startsWith(`${old.section}/`),
  )
  const [target, second] = near.length > 0 ? near : link.kind === 'slug' && !link.typeAt ? [] : all
  if (!nearest || !target) return
  const isOtherKind = !wantsPage && extensionOf(target).toLowerCase() !== extensionOf(name).toLowerCase()
  return {
    target,
    isGuess:
      nearest.isGuess || !!second || isOtherKind || (near.length === 0 && /^(?:index|readme)$/i.test(nearest.name)),
  }
}

function describeMissing(link: Link, { form, section, path, target }: Resolution): string {
  if (target) return 'ReadMe publishes a page at its slug, so a link to its file leads nowhere.'
  if (form === 'file') return `There is no ${link.kind === 'image' ? 'image' : 'file'} “${path}”.`
  if (form === 'route') return `No page is published at “${path}”.`
  return `No page in ${SECTIONS[section ?? 'docs'].title} has the slug “${path}”.`
}

function brokenLink(site: Site, file: SourceFile, link: Link, old: Resolution): Diagnostic {
  const report = (address?: string, isGuess = false, target?: string) => {
    const fix = address && {
      label: `Change it to ${address}`,
      edits: pathEdits(link, address, target),
      ...(isGuess && { isGuess }),
    }
    return error('broken-link', link.at, describeMissing(link, old) + didYouMean(address), fix || undefined)
  }
  const written = link.url.slice(0, pathLength(link.url))
  if (link.kind === 'link' && /^[^\s/@]+@[\w-]+\.[\w.-]+$/.test(written)) return report(`mailto:${written}`)
  if (link.kind !== 'slug' && /^(?:www\.[\w.-]+|[\w.-]+\.(?:com|org|net|io|dev))(?:\/[\w./~%-]*)?$/.test(written))
    return report(`https://${written}`)

  const likely = old.target ? { target: old.target, isGuess: false } : likelyTarget(site, file.path, link, old)
  if (!likely) return report()
  const page = treeOf(site).byPath.get(likely.target)
  // A path to a page's file is replaced by the form that works in a Markdown link and in any `href`.
  const address =
    isPage(page) && page.section && old.form === 'file'
      ? addressOf(page).replace(/^\w+:/, `/${SECTIONS[page.section].route}/`)
      : rewrite(site, file.path, link, old, likely.target)
  return report(address, likely.isGuess, likely.target)
}

function brokenAnchor(site: Site, page: SourceFile, link: Link, fragment: string): Diagnostic {
  const nearest = nearestOf(fragment.replace(/^section-/, ''), anchorsOf(site, page).ids)
  const address = nearest && `#${encodePath(nearest.name)}`
  const message = `No heading on “${titleOf(site, page)}” has the address “#${fragment}”.${didYouMean(address)}`
  const fix =
    address && link.parts && replacement(`Link to ${address}`, [link.parts.hash, link.at[1]], address, nearest.isGuess)
  return warning('broken-anchor', link.at, message, fix || undefined)
}

/** The addresses in a file that lead nowhere. A `#fragment` alone is left to the page's own diagnostics. */
export function checkLinks(site: Site, file: SourceFile): Diagnostic[] {
  return outlineOf(file).links.flatMap((link) => {
    // ReadMe ignores imports, which the page's own diagnostics say.
    if (link.url.startsWith('#') || (link.kind === 'import' && file.options.dialect === 'readme')) return []
    const found = resolve(site, file.path, link)
    if (found.status === 'missing') return brokenLink(site, file, link, found)
    const { target, fragment, isAmbiguous } = found
    const entry = treeOf(site).byPath.get(target ?? '')
    if (!isPage(entry) || !fragment || isAmbiguous) return []
    const page = target === file.path ? file : entry.file
    return mayHaveAnchor(site, page, fragment) ? [] : brokenAnchor(site, page, link, fragment)
  })
}
