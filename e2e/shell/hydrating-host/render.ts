import { expect } from '@playwright/test'
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'

const rendered = new Map()

/** What a server renders for some props, in which `syntaxes` are names: `{ plain, react }`. */
export function renderOnServer(props) {
  const input = JSON.stringify(props)
  if (rendered.has(input)) return rendered.get(input)
  const command = ['--import', 'tsx', join(import.meta.dirname, 'server.ts')]
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8', input })
  expect(stderr).toBe('')
  const { hadReact, ...html } = JSON.parse(stdout)
  expect(hadReact, '`toHtml` loaded React').toBe(false)
  rendered.set(input, html)
  return html
}
