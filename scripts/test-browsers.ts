// Runs the suite of e2e/browsers in Firefox and WebKit, or in those of them that are installed.
// With ALL_BROWSERS=1 it installs a missing one first, and fails if that cannot be done.
// Arguments go to Playwright: `--project chromium` runs the suite in that browser alone.
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { projectRoot } from './entries.ts'
import { chooseBrowsers, otherBrowsers } from './other-browsers.ts'

const given = process.argv.slice(2)

function projects(): string[] {
  const names = chooseBrowsers(otherBrowsers, {
    mustHaveAll: process.env.ALL_BROWSERS === '1',
    canUseApt: process.getuid?.() === 0 && existsSync('/etc/debian_version'),
    run: (command) => spawnSync(command, { shell: true, stdio: 'inherit' }),
    say: console.log,
  })
  return names.map((name) => `--project=${name}`)
}

try {
  const chosen = given.some((argument) => argument.startsWith('--project')) ? undefined : projects()
  if (chosen?.length !== 0) {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli')
    const command = [playwright, 'test', '--config=e2e/browsers', ...given, ...(chosen ?? [])]
    process.exitCode = spawnSync(process.execPath, command, { cwd: projectRoot, stdio: 'inherit' }).status ?? 1
  }
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
