import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from '../scripts/entries.ts'

// The peers have a folder to themselves, so that none of our files resolves an import to their copy of a library.
const PEERS = join(projectRoot, 'bench/peers')

/** The editors that are measured. Each entry sets `window.mountEditor`. */
export const EDITORS = {
  ours: { title: 'readme-editor', entry: join(projectRoot, 'bench/browser/ours.tsx') },
  tiptap: { title: 'TipTap with Markdown and tables', entry: join(PEERS, 'tiptap.js') },
  crepe: { title: 'Milkdown Crepe', entry: join(PEERS, 'crepe.js') },
  mdxeditor: { title: 'MDXEditor', entry: join(PEERS, 'mdxeditor.js') },
  prosemirror: { title: 'prosemirror-markdown', entry: join(PEERS, 'prosemirror.js') },
  floor: { title: 'The floor: bare ProseMirror, saving nothing', entry: join(PEERS, 'floor.js') },
}

/** An editor's name in `--editors`. */
export type EditorName = keyof typeof EDITORS
/** Every value of `--editors`. */
export const EDITOR_NAMES = Object.keys(EDITORS) as EditorName[]

/** Installs the peers, unless each is there in the version of the lock file. */
export function installPeers(): void {
  const readJson = (path: string) => JSON.parse(readFileSync(join(PEERS, path), 'utf8'))
  const { packages } = readJson('package-lock.json')
  const isInstalled = Object.keys(packages[''].dependencies).every((name) => {
    const manifest = `node_modules/${name}/package.json`
    return existsSync(join(PEERS, manifest)) && readJson(manifest).version === packages[`node_modules/${name}`].version
  })
  if (isInstalled) return
  const command = 'npm ci --ignore-scripts --no-audit --no-fund'
  const { status } = spawnSync(command, { cwd: PEERS, shell: true, stdio: ['ignore', 2, 2] })
  if (status !== 0) throw new Error('The peers could not be installed. `--editors ours` needs none.')
}
