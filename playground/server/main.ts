// What `npm start` runs: `readme-editor edit`, with the app bundled from the current source.
import { createHash } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { appBundle } from '../../scripts/app-bundle.ts'
import { bundlePage } from '../../scripts/bundle-page.ts'
import { projectRoot } from '../../scripts/entries.ts'
import { checkFolder, copySamples, portsFor, serve } from './serve.ts'

const USAGE = 'Usage: npm start -- [FOLDER] [--port NUMBER] [--collaborate]'

/** Where a checkout keeps the Yjs documents of a folder's pages between runs. */
function sharedStateOf(folder: string): string {
  return join(projectRoot, 'node_modules/.cache/shared-pages', createHash('sha256').update(folder).digest('hex'))
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string' }, collaborate: { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
  })
  if (values.help) return console.log(USAGE)
  if (positionals.length > 1) throw new Error('Give one folder. Put a name with spaces in quotes.')
  const ports = portsFor(values.port)
  const isSamples = positionals.length === 0
  // npm runs scripts in the project's root, and puts the caller's directory in `INIT_CWD`.
  const folder = isSamples
    ? join(projectRoot, 'playground/.pages')
    : resolve(process.env.INIT_CWD ?? '.', positionals[0])
  if (isSamples) copySamples(folder)
  checkFolder(folder)

  const app = mkdtempSync(join(tmpdir(), 'readme-editor-'))
  process.on('exit', () => rmSync(app, { recursive: true, force: true }))
  await bundlePage({ ...appBundle, outDir: app })
  await serve(ports, { folder, app, isSamples, sharedState: values.collaborate ? sharedStateOf(folder) : undefined })
}

try {
  await main()
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`)
  process.exitCode = 1
}
