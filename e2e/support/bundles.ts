import { existsSync, renameSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const bundlesFolder = join(tmpdir(), `readme-editor-${process.env.E2E_RUN}`)

/** The folder of a page bundled from current source: once a run, when a test first needs it. */
export async function bundled(name, options) {
  const folder = join(bundlesFolder, name)
  if (existsSync(folder)) return folder
  const { bundlePage } = await import('../../scripts/bundle-page.ts')
  const outDir = `${folder}-${process.pid}`
  await bundlePage({ ...options, outDir })
  try {
    renameSync(outDir, folder)
  } catch (error) {
    // Another worker may have finished first.
    if (!existsSync(folder)) throw error
  }
  return folder
}
