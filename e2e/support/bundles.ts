import { expect } from '@playwright/test'
import { existsSync, mkdirSync, renameSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const bundlesFolder = join(tmpdir(), `readme-editor-${process.env.E2E_RUN}`)

/** The folder of a page bundled from current source: once a run, when a test first needs it. */
export async function bundled(name, options, bundle) {
  const folder = join(bundlesFolder, name)
  const draft = `${folder}-draft`
  // Of the workers that need a bundle, the one that creates this folder makes it, and the others wait.
  mkdirSync(bundlesFolder, { recursive: true })
  if (mkdirSync(`${folder}-claimed`, { recursive: true })) {
    const { bundlePage } = await import('../../scripts/bundle-page.ts')
    await (bundle ?? bundlePage)({ ...options, outDir: draft })
    renameSync(draft, folder)
  }
  await expect.poll(() => existsSync(folder), { timeout: 120_000, intervals: [50] }).toBe(true)
  return folder
}
