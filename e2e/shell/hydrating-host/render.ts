import { expect } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

/** What a server renders for some props, in which `syntaxes` are names: `{ plain, react }`. */
export function renderOnServer(props) {
  const command = ['--import', 'tsx', join(import.meta.dirname, 'server.ts')]
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', input: JSON.stringify(props) })
  expect(stderr).toBe('')
  const { hadReact, ...html } = JSON.parse(stdout)
  expect(hadReact, '`toHtml` loaded React').toBe(false)
  return html
}
