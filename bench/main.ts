// `npm run bench`. The report is Markdown on standard output, and progress goes to standard error.
import type { Browser } from '@playwright/test'
import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, loadavg, tmpdir } from 'node:os'
import { join } from 'node:path'
import { launchBrowser } from './browser/tab.ts'
import { type Bundle, bundleEditor } from './bundle.ts'
import { type EditorName, EDITORS, installPeers } from './editors.ts'
import { readOptions } from './options.ts'
import { PARTS } from './parts.ts'
import { printTargets, type Target } from './report.ts'

async function main(): Promise<void> {
  const options = readOptions()
  if (options.editors.some((editor) => editor !== 'ours')) installPeers()
  const folder = mkdtempSync(join(tmpdir(), 'readme-editor-bench-'))
  // A profile's line numbers point into the builds.
  if (options.profile) console.error(`The builds are kept in ${folder}`)
  else process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  const bundles: Partial<Record<EditorName, Promise<Bundle>>> = {}
  const bundleOf = (editor: EditorName) =>
    (bundles[editor] ??= bundleEditor(EDITORS[editor].entry, join(folder, editor), !options.profile))

  let launched: Promise<Browser> | undefined
  const browser = () => (launched ??= launchBrowser())
  try {
    const machine = `${cpus().length} cores of ${cpus()[0]?.model.trim()}, load ${loadavg()[0].toFixed(1)} at the start`
    console.log(`\`${['npm run bench --', ...process.argv.slice(2)].join(' ').replace(/ --$/, '')}\`\n`)
    const targets: Target[] = []
    for (const part of options.parts) targets.push(...(await PARTS[part]({ options, browser, folder, bundleOf })))
    printTargets(targets)
    const chromium = launched ? `Chromium ${(await launched).version()}, ` : ''
    console.log(`${chromium}Node ${process.versions.node}, ${machine}.`)
  } finally {
    await (await launched)?.close()
  }
}

try {
  await main()
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
