// What `readme-editor edit` and `npm start` have in common.
import { cpSync, statSync } from 'node:fs'
import { type ServerOptions, startServer } from './server.ts'

const USUAL_PORT = 4680

/** Throws, in words for the user, unless there is a folder at this path. */
export function checkFolder(folder: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false })
  if (!stats) throw new Error(`There is no folder ${folder}.`)
  if (!stats.isDirectory()) throw new Error(`${folder} is a file. Give the folder that holds it.`)
}

/** Copies the sample pages into a folder. Files that are there already are left alone. */
export function copySamples(folder: string): void {
  cpSync(new URL('../samples', import.meta.url), folder, { recursive: true, force: false })
}

/** The ports to try for a `--port` flag. Drafts are stored per origin, so without one the order is always the same. */
export function portsFor(given: string | undefined): number[] {
  if (given === undefined) return Array.from({ length: 20 }, (_, index) => USUAL_PORT + index)
  if (/^\d+$/.test(given) && Number(given) < 65536) return [Number(given)]
  throw new Error(`--port takes a number from 0 to 65535, not "${given}".`)
}

/** Starts the server on the first free port, and prints its address. It runs until the process is told to end. */
export async function serve(ports: number[], options: Omit<ServerOptions, 'port'>): Promise<void> {
  // A signal would otherwise end the process before shared pages are saved, and without its `exit` event.
  let close: (() => Promise<void>) | undefined
  let closing: Promise<void> | undefined
  async function end(): Promise<void> {
    // npm and tsx pass a signal on, so it can come twice.
    await (closing ??= options.sharedState ? close?.() : undefined)
    process.exit()
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, end)
  for (const port of ports) {
    try {
      const server = await startServer({ ...options, port })
      const { url } = server
      close = server.close
      const where = options.sharedState ? 'two browser windows' : 'a browser'
      return console.log(`Editing ${options.folder}\nOpen ${url} in ${where}. Ctrl-C stops the editor.`)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error
    }
  }
  throw new Error(`Port ${ports[0]} is in use. Choose another with --port.`)
}
