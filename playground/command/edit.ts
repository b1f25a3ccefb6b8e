import { realpathSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { findProjectRoot } from '../folder/project-root.ts'
import { makeLocal } from '../server/dot-folder.ts'
import { checkFolder, copySamples, portsFor, serve } from '../server/serve.ts'
import { Misuse } from './misuse.ts'
import { note } from './terminal.ts'

/** Where the build puts the bundled app. */
const APP = fileURLToPath(new URL('../public', import.meta.url))

interface Flags {
  port?: string
  collaborate?: boolean
  samples?: boolean
}

/** `readme-editor edit`. The server keeps the process running after this has returned. */
export async function edit(given: string | undefined, { port, collaborate, samples }: Flags): Promise<number> {
  const folder = resolve(given ?? (samples ? 'readme-editor-samples' : '.'))
  let ports: number[]
  try {
    ports = portsFor(port)
    if (samples) copySamples(folder)
    checkFolder(folder)
  } catch (error) {
    throw new Misuse((error as Error).message)
  }

  const root = realpathSync(folder)
  const project = findProjectRoot(root) ?? root
  if (project !== root && !samples)
    note(`This folder is part of the project in ${project}. Open that to have its links, order and settings.`)
  const sharedState = collaborate ? makeLocal(root, 'shared') : undefined
  await serve(ports, { folder, app: APP, isSamples: samples, sharedState })
  return 0
}
