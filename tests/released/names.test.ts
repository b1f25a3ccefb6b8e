// @vitest-environment happy-dom
// Hosts depend on the names in 0.1.0/. Those files are never made again: a name may be added, but none may go.
import { act } from 'react'
import { openMarkdown } from 'readme-editor/markdown'
import { expect, test, vi } from 'vitest'
import { compilerOptions } from '../../scripts/compiler-options.ts'
import { entries } from '../../scripts/entries.ts'
import diagnostics from './0.1.0/diagnostics.json'
import released from './0.1.0/names.json'
import { exportedNames, runtimeNames, variablesReadBy, withEditor } from './names.ts'

function missing(expected, found) {
  return Object.entries(expected).flatMap(([group, names]) =>
    names.filter((name) => !found[group]?.includes(name)).map((name) => `${group}: ${name}`),
  )
}

test('every released export, prop, option and label remains', () => {
  const modules = entries.filter(({ name }) => !name.endsWith('.css'))
  expect(missing(released.exported, exportedNames(modules, compilerOptions))).toEqual([])
})

test('every released node, mark, attribute, extension and command remains', async () => {
  expect(missing(released.runtime, await runtimeNames())).toEqual([])
})

test('every released CSS variable still has an effect', () => {
  const read = variablesReadBy(entries.find(({ name }) => name === 'readme-editor/style.css').source)
  expect(released.variables.filter((name) => !read.includes(name))).toEqual([])
})

test.each(diagnostics)('the diagnostic $code is still given', async ({ code, page, props }) => {
  if (!props) return expect(openMarkdown(page).diagnostics).toContainEqual(expect.objectContaining({ code }))
  const onSave = vi.fn()
  await withEditor({ ...props, defaultValue: page, onSave }, async (ref) => {
    await act(async () => {
      ref.save()
      await vi.waitUntil(() => onSave.mock.lastCall, 30_000)
    })
  })
  expect(onSave.mock.lastCall[1]).toContainEqual(expect.objectContaining({ code }))
})
