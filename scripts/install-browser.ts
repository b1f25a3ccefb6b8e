import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { findBrowser, findHeadlessShell, provideBrowser } from './browser.ts'

try {
  const browser = provideBrowser({
    find: findBrowser,
    run: (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0,
    canUseApt: process.getuid?.() === 0 && existsSync('/etc/debian_version'),
  })
  console.log(`Testing in ${findHeadlessShell() ?? browser}`)
} catch (error) {
  console.error((error as Error).message)
  process.exitCode = 1
}
