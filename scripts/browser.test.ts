import { expect, test } from 'vitest'
import { provideBrowser } from './browser.ts'

/** A machine on which only the command that starts with `works` brings a browser. */
function machine({ installed = false, works = 'nothing', canUseApt = true }) {
  const ran = []
  const run = (command) => {
    ran.push(command.split(' ')[0])
    installed = command.startsWith(works)
    return installed
  }
  return { ran, run, canUseApt, find: () => (installed ? '/bin/browser' : undefined) }
}

test.each([
  ['an installed browser is used as it is', { installed: true }, []],
  ["Playwright's download comes next", { works: 'npx' }, ['npx']],
  ['apt comes last', { works: 'apt-get' }, ['npx', 'apt-get']],
])('%s', (_name, state, commands) => {
  const here = machine(state)
  expect(provideBrowser(here)).toBe('/bin/browser')
  expect(here.ran).toEqual(commands)
})

test('without root on Debian it says what to install', () => {
  const here = machine({ works: 'apt-get', canUseApt: false })
  expect(() => provideBrowser(here)).toThrow('sudo apt-get install chromium')
  expect(here.ran).toEqual(['npx'])
})
