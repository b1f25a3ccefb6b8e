import { type ReactNode, useState } from 'react'
import type { Entry } from '../../protocol.ts'
import { type Dashboard, useDashboard } from '../context.ts'
import { deletePage, listDeleted, readBacklinks, restorePage } from '../files/api.ts'
import { pagesIn } from '../sidebar/tree.ts'
import { useAnswer } from '../use-answer.ts'
import { countOf } from '../../words.ts'
import { Dialog } from './dialog.tsx'

async function restore({ folder, open }: Dashboard, id: string): Promise<void> {
  const path = await restorePage(id)
  await folder.refresh('files')
  open(path)
}

/** Says what deleting a page takes with it, and deletes it. */
export function DeleteDialog({ entry, onClose }: { entry: Entry; onClose(): void }): ReactNode {
  const dashboard = useDashboard()
  const { folder, overview, current = '', open, tell } = dashboard
  const paths = pagesIn(entry).map(({ path }) => path)
  const backlinks = useAnswer(readBacklinks, [entry.path]).value ?? []
  const linking = new Set(backlinks.map(({ path }) => path).filter((path) => !paths.includes(path)))
  const hasUnsaved = folder.drafts.getState().paths.some((path) => paths.includes(path))

  async function run(): Promise<void> {
    await folder.reviews.save()
    const { id } = await deletePage(entry.path)
    if (paths.includes(current)) {
      const all = pagesIn(overview.root).map(({ path }) => path)
      const index = all.indexOf(entry.path)
      open(all[index + paths.length] ?? all[index - 1])
    }
    await folder.refresh('files')
    tell(`“${entry.title}” was deleted.`, () => restore(dashboard, id))
  }

  return (
    <Dialog title={`Delete “${entry.title}”?`} action={{ label: 'Delete', run }} onClose={onClose}>
      <p>
        {entry.path}
        {paths.length > 1 ? ` and the ${countOf(paths.length - 1, 'page')} under it go` : ' goes'} to Deleted pages,
        where you can restore it.
      </p>
      {linking.size > 0 && <p>The links to it in {countOf(linking.size, 'page')} will lead nowhere.</p>}
      {hasUnsaved && <p>Your unsaved changes stay in the sidebar until you discard them.</p>}
    </Dialog>
  )
}

/** Lists the deleted pages, each with a button that restores it. */
export function DeletedDialog({ onClose }: { onClose(): void }): ReactNode {
  const dashboard = useDashboard()
  const { value: deleted = [], error } = useAnswer(listDeleted, [], dashboard.ticks.files)
  const [failure, setFailure] = useState<Error>()
  return (
    <Dialog title="Deleted pages" cancel="Close" onClose={onClose}>
      <ul className="deleted-list">
        {deleted.map(({ id, title, path, time, pages }) => (
          <li key={id}>
            <div>
              <b>{title}</b>
              <small>
                {path}
                {pages > 1 && ` and ${countOf(pages - 1, 'page')} under it`} ·{' '}
                {new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
              </small>
            </div>
            <button
              type="button"
              className="button"
              aria-label={`Restore ${title}`}
              onClick={() => restore(dashboard, id).then(onClose, setFailure)}
            >
              Restore
            </button>
          </li>
        ))}
      </ul>
      <p>They are kept in .readme-editor/local/deleted until you remove that folder.</p>
      {(failure ?? error) && (
        <p className="failure" role="alert">
          {(failure ?? error)?.message}
        </p>
      )}
    </Dialog>
  )
}
