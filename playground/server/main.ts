// What `npm start` runs.
import { createHash } from 'node:crypto'
import { cpSync, mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { bundlePage } from '../../scripts/bundle-page.ts'
import { projectRoot } from '../../scripts/entries.ts'
import { startServer } from './server.ts'

const USAGE = 'Usage: npm start -- [FOLDER] [--port NUMBER] [--collaborate]'
const USUAL_PORT = 4680

/** The working copy of the sample pages. Missing samples are put back, and edited ones are left alone. */
function copySamples(): string {
  const copy = join(projectRoot, 'playground/.pages')
  cpSync(join(projectRoot, 'playground/samples'), copy, { recursive: true, force: false })
  return copy
}

function findFolder(given: string): string {
  // npm runs scripts in the project's root, and puts the caller's directory in `INIT_CWD`.
  const folder = resolve(process.env.INIT_CWD ?? '.', given)
  const stats = statSync(folder, { throwIfNoEntry: false })
  if (!stats) throw new Error(`There is no folder ${folder}.`)
  if (!stats.isDirectory()) throw new Error(`${folder} is a file. Give the folder that holds it.`)
  return folder
}

function parsePort(given: string): number {
  if (/^\d+$/.test(given) && Number(given) < 65536) return Number(given)
  throw new Error(`--port takes a number from 0 to 65535, not "${given}".`)
}

/** A folder that is removed when the process ends. */
function makeTemporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'readme-editor-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit())
  return folder
}

/** Where the Yjs documents of a folder's pages are kept between runs, out of the folder itself. */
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
  // Drafts are stored per origin, so the ports are tried in the same order each time.
  const ports =
    values.port === undefined ? Array.from({ length: 20 }, (_, index) => USUAL_PORT + index) : [parsePort(values.port)]
  const folder = positionals.length > 0 ? findFolder(positionals[0]) : copySamples()
  const sharedState = values.collaborate ? sharedStateOf(folder) : undefined

  const app = makeTemporaryFolder()
  await bundlePage({ root: join(projectRoot, 'playground/app'), outDir: app })
  for (const port of ports) {
    try {
      const { url } = await startServer({ folder, app, port, sharedState })
      const where = sharedState ? 'two browser windows' : 'a browser'
      return console.log(`Editing ${folder}\nOpen ${url} in ${where}. Ctrl-C stops the playground.`)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    }
  }
  throw new Error(`Port ${ports[0]} is in use. Choose another with --port.`)
}

try {
  await main()
} catch (error) {
  console.error(`${(error as Error).message}\n${USAGE}`)
  process.exitCode = 1
}
