import { lettersOf } from '../../parser/diagnostics/rule.ts'
import { indexAtOrBefore } from '../../parser/position.ts'
import { cached } from '../cache.ts'
import { outlineOf } from '../outline.ts'
import { titleOf } from '../pages.ts'
import { isCustomBlock, stemOf } from '../paths.ts'
import type { Site } from '../site.ts'
import { lineStartsOf, type SourceFile } from '../source-file.ts'
import { type Entry, treeOf } from '../tree.ts'
import type { Backlink } from '../types.ts'
import { resolve } from './resolve.ts'

/** The files that can hold links: the pages in sidebar order, and then the custom blocks. */
export const documentsOf = cached((site: Site): SourceFile[] => [
  ...treeOf(site).pages.map(({ file }) => file),
  ...[...site.files.values()].filter(({ path }) => site.layout === 'readme' && isCustomBlock(path)),
])

/** A file's letters and digits, after the escapes that an address can have are decoded. */
const lettersIn = cached(({ text }: SourceFile): string => {
  const decoded = text.replace(/(?:%[\dA-F]{2})+/gi, (escapes) => {
    const bytes = Uint8Array.from(escapes.split('%').slice(1), (digits) => parseInt(digits, 16))
    return new TextDecoder().decode(bytes)
  })
  return lettersOf(decoded.normalize())
})

/** The files that may link to one of some pages. The others need not be parsed. */
export function mayLinkTo(site: Site, pages: Entry[]): SourceFile[] {
  // In a plain folder, `../` leads to a folder's own page without naming it.
  const isUnnamed = site.layout === 'plain' && pages.some(({ path }) => /^(?:index|readme)$/i.test(stemOf(path)))
  const names = pages.map(({ name }) => lettersOf(name.normalize()))
  return documentsOf(site).filter(
    (file) => isUnnamed || /&#|\\u00/.test(file.text) || names.some((name) => lettersIn(file).includes(name)),
  )
}

/** The links in other files that lead to a page. */
export function backlinksOf(site: Site, path: string): Backlink[] {
  const page = treeOf(site).byPath.get(path)
  return (page ? mayLinkTo(site, [page]) : []).flatMap((file) =>
    (file.path === path ? [] : outlineOf(file).links)
      .filter((link) => resolve(site, file.path, link).target === path)
      .map(({ url, at: [from, to] }) => {
        const line = indexAtOrBefore(lineStartsOf(file), from) + 1
        return { path: file.path, title: titleOf(site, file), href: url, from, to, line }
      }),
  )
}
