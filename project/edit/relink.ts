import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { SECTIONS, sectionOf } from '../layout.ts'
import { mayLinkTo } from '../links/backlinks.ts'
import { type Link, pathLength } from '../links/find.ts'
import { resolve } from '../links/resolve.ts'
import { encodePath, pathLike, rewrite } from '../links/write.ts'
import { outlineOf } from '../outline.ts'
import { folderOf, resolvePath } from '../paths.ts'
import type { Site } from '../site.ts'
import type { SourceFile } from '../source-file.ts'
import { isPage, treeOf } from '../tree.ts'
import type { FileChanges } from '../types.ts'
import { toScalar } from '../yaml.ts'

/** The edits that give a link a new path and keep its query and fragment. For `next`, its `type` follows the target. */
export function pathEdits(link: Link, path: string, target?: string): TextEdit[] {
  if (!link.parts) return []
  const edit = {
    from: link.at[0],
    to: link.parts.pathEnd,
    insert: link.isBare && link.kind === 'slug' ? toScalar(path) : path,
  }
  const section = target && sectionOf(target)
  const type = section && section !== link.section && SECTIONS[section].nextType
  const typeEdits = link.typeAt && type ? [{ from: link.typeAt[0], to: link.typeAt[1], insert: type }] : []
  return [edit, ...typeEdits].sort((a, b) => a.from - b.from)
}

/** The new text of each file in which an address has to change when some files move. The keys are the new paths. */
export function relink(before: Site, after: Site, moves: ReadonlyMap<string, string>): FileChanges {
  function editsFor(file: SourceFile, link: Link): TextEdit[] {
    const from = moves.get(file.path) ?? file.path
    const old = resolve(before, file.path, link)
    // Of two pages with one slug, the links stay with the one that keeps it.
    if (old.isAmbiguous || !old.path) return []
    if (old.target === undefined) {
      // A relative path that leads out of the folder, or nowhere yet, still has to mean the same place.
      const isRelative = old.form === 'file' && !old.origin && !old.path.startsWith('/')
      if (!isRelative || folderOf(from) === folderOf(file.path)) return []
      const path = pathLike(old.path, folderOf(from), resolvePath(folderOf(file.path), old.path))
      return pathEdits(
        link,
        link.kind === 'import'
          ? path.replace(/^(?!\.\.?\/)/, './')
          : encodePath(path, link.url.slice(0, pathLength(link.url))),
      )
    }
    const target = moves.get(old.target) ?? old.target
    if (resolve(after, from, link).target === target) return []
    if (!link.parts)
      throw new Error(
        `The address ${link.url} in ${file.path} is written in a way that cannot be updated. Write it plainly first.`,
      )
    return pathEdits(link, rewrite(after, from, link, old, target), target)
  }

  const pages = [...moves.keys()].map((path) => treeOf(before).byPath.get(path)).filter(isPage)
  const changes: FileChanges = {}
  for (const file of new Set([...pages.map((page) => page.file), ...mayLinkTo(before, pages)])) {
    const edits = outlineOf(file).links.flatMap((link) => editsFor(file, link))
    edits.sort((a, b) => a.from - b.from)
    if (edits.length > 0) changes[moves.get(file.path) ?? file.path] = applyEdits(file.text, edits)
  }
  return changes
}
