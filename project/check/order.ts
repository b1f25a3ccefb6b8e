import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import { lineEnd } from '../../parser/lines.ts'
import { didYouMean, NameIndex } from '../nearest.ts'
import { orderOf } from '../order.ts'
import { folderOf, slugKey } from '../paths.ts'
import type { Site } from '../site.ts'
import type { SourceFile } from '../source-file.ts'
import { treeOf } from '../tree.ts'
import { error, warning } from './problem.ts'

/** Compares an `_order.yaml` with its folder. */
export function checkOrder(site: Site, file: SourceFile): Diagnostic[] {
  const entries = treeOf(site).listed.get(folderOf(file.path))
  if (!entries) return []
  const order = orderOf(file)
  const firstLine: [number, number] = [Number(file.text.startsWith('\uFEFF')), lineEnd(file.text, 0)]
  if (!order.isValid) {
    const fault = order.error
    const reason = fault ? `is not valid YAML: ${fault.message}` : 'has to be a list, with “- name” on each line'
    return [error('invalid-order', fault?.at ?? firstLine, `The order ${reason}.`)]
  }

  const present = new Set(entries.map(({ name }) => slugKey(name)))
  const listed = new Set(order.items.map(({ name }) => slugKey(name)))
  const unlisted = new Set(entries.map(({ name }) => name).filter((name) => !listed.has(slugKey(name))))
  const index = new NameIndex(unlisted)
  const seen = new Set<string>()
  const found: Diagnostic[] = []
  order.items.forEach(({ name, at }, place) => {
    const isRepeated = seen.has(slugKey(name))
    seen.add(slugKey(name))
    // Listing the folder's own page does no harm.
    if (!isRepeated && (present.has(slugKey(name)) || name === 'index')) return
    const nearest = isRepeated ? undefined : index.nearest(name)
    if (nearest && unlisted.delete(nearest.name)) {
      const fix = { label: `Change it to ${nearest.name}`, edits: [order.renaming(place, nearest.name)] }
      return void found.push(
        warning('stale-order', at, `This folder has no “${name}”.${didYouMean(nearest.name)}`, fix),
      )
    }
    const message = isRepeated ? `“${name}” is listed twice.` : `This folder has no “${name}”.`
    // In the API reference, the name may be that of an operation, which has a page without a file.
    const isGuess = !isRepeated && file.path.startsWith('reference/')
    found.push(
      warning('stale-order', at, message, {
        label: 'Remove it',
        edits: [order.removal(place)],
        ...(isGuess && { isGuess }),
      }),
    )
  })
  // One edit adds them all, so that it does not matter which of these fixes is applied.
  const edits = unlisted.size > 0 ? [order.insertion([...unlisted])] : []
  for (const name of unlisted) {
    const label = unlisted.size > 1 ? `Add all ${unlisted.size} at the end` : 'Add it at the end'
    found.push(
      warning(
        'unlisted-page',
        order.items.at(-1)?.at ?? firstLine,
        `“${name}” is in this folder, but not in its order.`,
        { label, edits },
      ),
    )
  }
  return found
}
