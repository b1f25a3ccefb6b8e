// @vitest-environment happy-dom
// Hosts depend on the names in 0.1.0/. Those files are never made again: a name may be added, but none may go.
import { act } from 'react'
import { MagicBlock } from 'readme-editor/extensions'
import { openMarkdown } from 'readme-editor/markdown'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { compilerOptions } from '../../scripts/compiler-options.ts'
import { entries } from '../../scripts/entries.ts'
import diagnostics from './0.1.0/diagnostics.json'
import members from './0.1.0/members.json'
import released from './0.1.0/names.json'
import { changedMembers, exportedTypes } from './members.ts'
import { exportedNames, runtimeNames, variablesReadBy, withEditor } from './names.ts'

function missing(expected, found) {
  return Object.entries(expected).flatMap(([group, names]) =>
    names.filter((name) => !found[group]?.includes(name)).map((name) => `${group}: ${name}`),
  )
}

const modules = entries.filter(({ name }) => !name.endsWith('.css'))
const program = ts.createProgram(
  modules.map(({ source }) => source),
  compilerOptions,
)

test('every released export, prop, option and label remains', () => {
  expect(missing(released.exported, exportedNames(modules, program))).toEqual([])
})

const changesFrom = (listed) => changedMembers(listed, exportedTypes(modules, program), program.getTypeChecker())

test('every released member remains at any depth, and holds the same kinds of value', () => {
  expect(changesFrom(members)).toEqual([])
})

test('a member that has gone, or that holds more kinds of value, is noticed', () => {
  const writer = { kinds: 'object', '.gone': { kinds: 'string' } }
  const listed = { kinds: 'object', '.hints': { kinds: 'object' }, '.write': { kinds: 'function', '(1)': writer } }
  expect(changesFrom({ 'readme-editor/extensions NodeMapping': listed })).toEqual([
    'readme-editor/extensions NodeMapping.hints was object, and is object | undefined',
    'readme-editor/extensions NodeMapping.write(1).gone has gone',
  ])
})

test('a mapping of a host writes a block with `writer.magicJson`', () => {
  const write = (node, writer) => ({ type: 'html', value: `[block:html]\n${writer.magicJson(node)}\n[/block]` })
  const extensions = [
    MagicBlock.extend({ mdast: { from: ['magicBlock'], read: () => ({ attrs: { type: 'html' } }), write } }),
  ]
  const options = { syntaxes: [{ name: 'own', extensions }] }
  const { doc } = openMarkdown('[block:html]{"html":"<b>Hi</b>"}[/block]', options)
  expect(openMarkdown('', options).save(doc)).toBe('[block:html]\n{\n  "html": "<b>Hi</b>"\n}\n[/block]\n')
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
