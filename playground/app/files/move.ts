import type { Moved, PageFile, Placement } from '../../protocol.ts'
import { moveEntry } from './api.ts'
import type { Folder } from './folder.ts'
import { mapConflicts } from './merge.ts'

/** Moves an entry of the sidebar. Unsaved work goes with its page, and the links in it are changed as saved ones are. */
export async function moveWithDrafts(folder: Folder, move: Placement & { path: string }): Promise<Moved> {
  const { drafts, reviews, openPage } = folder

  async function run(): Promise<Moved> {
    const sent: Record<string, PageFile> = {}
    for (const path of drafts.getState().paths) {
      const draft = drafts.get(path)
      if (draft) sent[path] = { text: draft.text, encoding: draft.encoding, version: draft.version }
    }
    const moved = await moveEntry({ ...move, drafts: sent })
    for (const [path, { text, file }] of Object.entries(moved.drafts)) {
      const draft = drafts.get(path)
      // A draft that has been typed in since is merged with its file instead, as after any change on disk.
      if (draft?.text !== sent[path].text) continue
      const conflicts = mapConflicts(draft.conflicts ?? [], draft.text, text)
      drafts.rewrite(path, { ...draft, ...(file && { ...file, base: file.text }), text, conflicts })
    }
    return moved
  }

  await reviews.save()
  // The server's event about the move must not have drafts follow their files before they are rewritten.
  const moved = await folder.whileIdle(() => (openPage ? openPage.whileIdle(run) : run()))
  await folder.refresh('files')
  return moved
}
