import { expect, test } from 'vitest'
import { chooseBrowsers } from './other-browsers.ts'

/** Chooses on a machine that has Firefox and lacks WebKit. */
function choose({ mustHaveAll = false, canUseApt = true, aptWorks = true }) {
  const [ran, said] = [[], []]
  const browsers = [
    { name: 'firefox', packages: ['firefox-esr'], isInstalled: () => true },
    { name: 'webkit', packages: ['driver', 'display'], isInstalled: () => aptWorks && ran.length > 0 },
  ]
  const machine = { mustHaveAll, canUseApt, run: (command) => ran.push(command), say: (text) => said.push(text) }
  return { names: chooseBrowsers(browsers, machine), ran, said }
}

test('a missing browser is left out, with a word on how to get it', () => {
  expect(choose({})).toEqual({
    names: ['firefox'],
    ran: [],
    said: [expect.stringMatching(/NOT TESTED: webkit\. .* driver display$/)],
  })
})

test('where all are needed, the missing one is installed', () => {
  expect(choose({ mustHaveAll: true })).toEqual({
    names: ['firefox', 'webkit'],
    ran: [expect.stringMatching(/^apt-get update && .*recommends driver display$/)],
    said: [],
  })
})

test.each([{ canUseApt: false }, { aptWorks: false }])('and it is a failure if that cannot be done: %o', (machine) => {
  expect(() => choose({ mustHaveAll: true, ...machine })).toThrow('NOT TESTED: webkit')
})
