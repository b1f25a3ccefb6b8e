// `.readme-editor/`, where the editor keeps what is not a page.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { locate } from '../folder/locate.ts'
import { writeAtomically } from '../folder/write-atomically.ts'

/** The folder's name. */
export const DOT_FOLDER = '.readme-editor'

/** The real path of something in a project's dot folder. A symbolic link that leads out of that is refused. */
export function locateOwn(root: string, path: string): string {
  return locate(join(root, DOT_FOLDER), path)
}

/** The path of something under `local/`, which is this machine's alone. It makes that folder, hidden from git. */
export function makeLocal(root: string, path: string): string {
  const ignore = join(locateOwn(root, 'local'), '.gitignore')
  if (!existsSync(ignore)) writeAtomically(ignore, Buffer.from('*\n'))
  return locateOwn(root, `local/${path}`)
}
