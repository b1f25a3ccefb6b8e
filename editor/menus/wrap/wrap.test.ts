// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../../e2e/editing/typist.ts'
import { directives } from '../../../syntaxes/index.ts'
import { hostOf } from '../../host.ts'
import { wrapItems } from './menu-items.ts'

const components = [{ name: 'Box', hasChildren: true, props: [{ name: 'tone', default: 'calm' }] }, { name: 'Rule' }]

function open(markdown, options = {}) {
  const page = write(markdown, options)
  Object.assign(hostOf(page.editor).props, { components, ...options })
  return page
}
const containers = (page) => wrapItems(page.editor).find(({ items }) => items)?.items
const wrap = (page, name) =>
  containers(page)
    .find(({ label }) => label === name)
    .run()
const unwrapItem = (page) => wrapItems(page.editor).find(({ items }) => !items)
const tag = (open, ...lines) =>
  [
    `<${open}>`,
    ...lines
      .join('\n')
      .split('\n')
      .map((line) => line && `  ${line}`),
    `</${open.split(' ')[0]}>`,
  ].join('\n')

test.each([
  ['ˆa\n\nbˆ\n\nc', 'Callout', '> 📘\n>\n> a\n>\n> bX\n\nc'],
  ['aˆb', 'Quote', '> aXb'],
  ['aˆ', 'Accordion', tag('Accordion title="Details"', 'aX')],
  ['aˆ', 'Box', tag('Box tone="calm"', 'aX')],
  ['- a\n- bˆ', 'Box', tag('Box tone="calm"', '- a', '- bX')],
  ['- a\n- ˆb\n\ncˆ', 'Box', `- a\n\n${tag('Box tone="calm"', '- b', '', 'cX')}`],
  ['| a |\n| - |\n| bˆ |', 'Box', tag('Box tone="calm"', '| a  |', '| -- |', '| bX |')],
  ['> 📘 T\n>\n> aˆ', 'Quote', '> 📘 T\n>\n> > aX'],
  ['aˆ', 'Container directive', ':::note\naX\n:::', { syntaxes: [directives()] }],
  ['aˆ', 'Warning callout', ':::warning\n\naX\n\n:::', { dialect: 'mdx' }],
])('%j is wrapped in %s, in one undo step', (before, name, after, options) => {
  const page = open(before, options)
  const opened = page.markdown
  wrap(page, name)
  expect(page.type('X').markdown.trimEnd()).toBe(after)
  expect(page.run('undo').run('undo').markdown).toBe(opened)
})

test.each([
  ['readme', 'ˆ## a\n\n- b\n\n```js\ncˆ\n```\n\nd\n'],
  ['readme', '1. a\n2. ˆb\n\ncˆ\n'],
  ['mdx', 'a\n\nˆb\n\ncˆ\n'],
  ['gfm', 'aˆ\n'],
])('in %s, each container is taken off %j again', (dialect, before) => {
  const { tree } = open(before, { dialect })
  for (const { label } of containers(open(before, { dialect }))) {
    if (label === 'Other component') continue
    const page = open(before, { dialect })
    wrap(page, label)
    expect(write(page.markdown, dialect).tree, label).not.toBe(tree)
    unwrapItem(page).run()
    expect(page.tree.replace(/^esm\(.*?"\), /, ''), label).toBe(tree)
  }
})

test.each([
  [tag('Accordion title="Why?" icon="fa-a"', 'aˆ'), '**Why?**\n\naX'],
  [tag('Tabs', tag('Tab title="Go"', 'a'), tag('Tab title="C"', 'bˆ')), '**Go**\n\na\n\n**C**\n\nbX'],
  [
    tag('Cards', tag('Card title="A" href="/a"', 'bˆ'), '<Card href="/c" badge="New" />'),
    '**[A](/a)**\n\nbX\n\nNew\n\n[/c](/c)',
  ],
  [tag('Tabs', '<Note />', tag('Tab title="Tab 1"', 'aˆ')), '<Note />\n\naX'],
  ['<details>\n<summary>More</summary>\n\naˆ\n\n</details>', 'More\n\naX'],
  ['> 📘 T\n>\n> - aˆ', '### T\n\n- aX'],
  ['[block:callout]\n{"type":"info","body":"aˆ"}\n[/block]', 'aX'],
  [':::note[T]\naˆ\n:::', 'T\n\naX', { syntaxes: [directives()] }],
])('%j is unwrapped, and keeps its words', (before, after, options) => {
  const page = open(before, options)
  unwrapItem(page).run()
  expect(page.type('X').markdown.trimEnd()).toBe(after)
})

test.each(['export const a = 1ˆ', 'ˆa\n\nexport const a = 1ˆ'])('%j cannot be wrapped', (page) =>
  expect(containers(open(page))).toBeUndefined(),
)

test.each(['aˆ', '- aˆ', '| aˆ |\n| - |', 'a[^1]\n\n[^1]: bˆ', '> ˆa\n\nbˆ'])('%j has nothing to unwrap', (page) =>
  expect(unwrapItem(open(page))).toBeUndefined(),
)

test('a container further out is unwrapped from inside another', () => {
  const page = open(tag('Tabs', tag('Tab title="Go"', '> aˆ')))
  wrapItems(page.editor).at(-1).run()
  expect(page.type('X').markdown.trimEnd()).toBe('**Go**\n\n> aX')
})
