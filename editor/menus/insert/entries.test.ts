// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import { ReadmeKit } from 'readme-editor/extensions'
import { math, obsidian } from 'readme-editor/syntaxes'
import { expect, onTestFinished, test } from 'vitest'
import { DIALECTS } from '../../../extensions/dialects.ts'
import { MENUS } from '../../../extensions/menus.ts'
import { TOOLBARS } from '../../../extensions/toolbars.ts'
import { hostExtension, LiveHost } from '../../host.ts'
import { insertEntries, pickersOf } from './entries.ts'
import { findTrigger, selectsFirst } from './find-trigger.ts'
import { Triggers, typedOf, watchTriggers } from './triggers.ts'

function open(props = {}) {
  const { dialect, syntaxes } = props
  const editor = new Editor({
    element: document.body.appendChild(document.createElement('div')),
    extensions: [
      hostExtension(new LiveHost(props)),
      ReadmeKit.configure({ dialect, syntaxes, markdown: '' }),
      Triggers,
    ],
  })
  onTestFinished(() => editor.destroy())
  editor.view.focus()
  const type = (text) => [...text].forEach((key) => editor.view.dispatch(editor.state.tr.insertText(key)))
  const load = () => watchTriggers(editor, ($pos) => findTrigger($pos, pickersOf(editor), false))
  return { editor, type, load }
}

function menuOf(props) {
  const groups = new Map()
  for (const { group, label } of insertEntries(open(props).editor))
    groups.set(group, [...(groups.get(group) ?? []), label])
  return Array.from(groups, ([group, labels]) => `${group}: ${labels.join(', ')}`)
}

const BASIC =
  'Basic blocks: Text, Heading 1, Heading 2, Heading 3, Heading 4, Heading 5, Heading 6, Bulleted list, Numbered list, Task list, Quote, Divider'

test("the readme dialect's menu has the host's components and syntaxes before the rare groups", () => {
  expect(menuOf({ components: [{ name: 'Hours', content: 'Nine' }, { name: 'Banner' }], syntaxes: [math()] })).toEqual([
    BASIC,
    'Callouts: Callout, Success callout, Warning callout, Error callout',
    'Code: Code block, Code tabs, Mermaid diagram',
    'Tables and media: Table, Image, Embed, Recipe',
    'Layout: Tabs, Accordion, Cards, Columns',
    'Your components: Banner',
    'Reusable content: Hours',
    'Syntaxes: Math block, Inline math',
    'In a sentence: Link, Emoji, Variable, Glossary term, Footnote',
    'Advanced: HTML block, Comment, Other component, Postman button, Expression, Import or export, Link definition, Front matter',
  ])
})

test("the gfm dialect's menu has only what GFM can save", () => {
  expect(menuOf({ dialect: 'gfm', components: [{ name: 'Banner' }] })).toEqual([
    BASIC,
    'Code: Code block, Mermaid diagram',
    'Tables and media: Table, Image',
    'In a sentence: Link, Emoji, Footnote',
    'Advanced: HTML block, Comment, Link definition, Front matter',
  ])
})

test("the mdx dialect's menu has components, but none of ReadMe's own", () => {
  expect(menuOf({ dialect: 'mdx', components: [{ name: 'Banner' }] })).toEqual([
    BASIC,
    'Callouts: Callout, Success callout, Warning callout, Error callout',
    'Code: Code block, Mermaid diagram',
    'Tables and media: Table, Image',
    'Layout: Tabs',
    'Your components: Banner',
    'In a sentence: Link, Emoji, Footnote',
    'Advanced: Comment, Other component, Expression, Import or export, Link definition, Front matter',
  ])
})

test('a syntax that brings the callout node brings its entries', () => {
  expect(menuOf({ dialect: 'gfm', syntaxes: [obsidian()] }).join()).toContain('Warning callout')
})

test('each listed feature is one that a dialect has', () => {
  const names = Object.values(DIALECTS)
    .flat()
    .map(({ name }) => name)
  expect([...MENUS, ...TOOLBARS].map(([name]) => name).filter((name) => !names.includes(name))).toEqual([])
})

const syntaxes = [{ name: 'lists', pickers: ['[[', '@', '#'].map((trigger) => ({ trigger, search: () => [] })) }]

test.each([
  ['/cards', 'Cards', true],
  ['/', 'Text', true],
  ['/heading 2', 'Heading 2', true],
  ['GET /cards', 'Cards', false],
  ['/code.tabs', 'Code tabs', false],
  ['Go :rocke', ':rocket:', true],
  ['at 9 :100', ':100:', false],
  ['by :id', ':id:', false],
  ['by :name', ':name_badge:', false],
  ['by :user', ':bust_in_silhouette:', false],
  ['Use {api', 'api_key', true],
  ['Use {user.em', 'email', true],
  ['body {', 'api_key', false],
  ['cat <<', 'endpoint', false],
  ['cat <<END', 'endpoint', false],
  ['See[[ho', 'Home page', true],
  ['Ask @ann', '@anne', false],
  ['#go', '#golang', false],
])('after %j, Enter takes %j: %s', (text, label, expected) => {
  const { editor, type, load } = open({ syntaxes })
  load()
  type(text)
  const { trigger, query } = typedOf(editor.state)
  const picker = pickersOf(editor).find((each) => each.trigger === trigger)
  expect(selectsFirst(picker, query, label)).toBe(expected)
})

test('a trigger that was typed while the pickers loaded opens its list, and one that was only passed does not', () => {
  const typing = open()
  typing.type('Go :roc')
  typing.load()
  expect(typedOf(typing.editor.state)).toMatchObject({ trigger: ':', query: 'roc' })

  const moving = open()
  moving.type('Go :roc')
  moving.editor.commands.setTextSelection(7)
  moving.load()
  expect(typedOf(moving.editor.state)).toBeUndefined()
})
