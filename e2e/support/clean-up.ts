import { existsSync, readdirSync, rmSync } from 'node:fs'
import { bundlesFolder } from './bundles.ts'

/** Removes the run's bundles, and its results unless a failure or a screenshot left some. */
export default function cleanUp({ projects: [{ outputDir }] }) {
  rmSync(bundlesFolder, { recursive: true, force: true })
  // Playwright writes its hidden record of the run after this teardown.
  process.once('exit', () => {
    if (existsSync(outputDir) && readdirSync(outputDir).every((name) => name.startsWith('.'))) {
      rmSync(outputDir, { recursive: true })
    }
  })
}
