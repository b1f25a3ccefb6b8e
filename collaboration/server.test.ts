import { expect, test } from 'vitest'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { languageOf } from '../kit/language.ts'
import { openMarkdown } from '../kit/markdown.ts'
import { citations, directives, math, obsidian, tags } from '../syntaxes/index.ts'
import { markdownToYDoc, updateYDoc, yDocToMarkdown } from './index.ts'
import { readPage } from './server.ts'
import { attributesOf, rootOf } from './layout.ts'

function merge(...docs) {
  const merged = new Doc()
  for (const doc of docs) applyUpdate(merged, encodeStateAsUpdate(doc))
  return merged
}

test.each([
  '',
  '\uFEFF---\r\na: 1\r\n---\r\n\r\n😀  \r\nb',
  '[![a](b.png)](/c) **{user.name}** *:smile:* ~~a[^1]~~\n\n[^1]: b\n',
  '<kbd><sup>a</sup></kbd> <sup><kbd>b</kbd></sup> <span class="a">c <span class="b">d</span></span>\n',
  'a **<Badge z="1" a={2} on>b *c* <Icon /> <Tag>d</Tag></Badge>** `e` {/* f */} {1 + 1}\n',
  '[block:callout]\n{"type":"info","body":"a","sidebar":true,"x":{"y":[null,1]}}\n[/block]\n',
  '<table><tr><td>a</td></tr><tr><td>b</td><td colspan="2">c</td></tr></table>\n',
  `${[...'abcdefghijkl'].map((name) => `<span class="${name}">`).join('')}x${'</span>'.repeat(12)}\n`,
  'a\u0001b\u0002 `\u0005` \uE000 ![c](d) e\n\n```\n\u0003\u0004\n```\n',
  '<Tabs>\n\n{{ broken\n\n- [ ] a\n- b\n',
])('%j is stored whole', (text) => {
  const doc = merge(markdownToYDoc(text))
  expect(yDocToMarkdown(doc)).toBe(text)
  expect(readPage(doc, languageOf()).doc.toJSON()).toEqual(openMarkdown(text).doc.toJSON())
})

test('the nodes of syntaxes are stored whole', () => {
  const syntaxes = [math(), directives(), obsidian(), citations(), tags()]
  const text = '**$a$** :b[c *d*]{e=f} ==[[G|h]]== [@i] #j\n\n:::k[l]\n$$\nm\n$$\n:::\n\n> [!tip]- N\n> o\n'
  const { doc } = openMarkdown(text, { syntaxes })
  const shared = readPage(merge(markdownToYDoc(text, { syntaxes })), languageOf({ syntaxes }))
  expect(shared.doc.toJSON()).toEqual(doc.toJSON())
})

test('seeding twice gives one page, and leaves each document a client of its own', () => {
  const [first, second] = [markdownToYDoc('a\n'), markdownToYDoc('a\n')]
  expect(encodeStateAsUpdate(merge(first, second))).toEqual(encodeStateAsUpdate(first))
  expect(first.clientID).not.toBe(second.clientID)
})

test('new texts merge as edits', () => {
  const [first, second] = [markdownToYDoc('+ a\n\nb c\n'), markdownToYDoc('+ a\n\nb c\n')]
  updateYDoc(first, '* a\n\nb! c\n')
  updateYDoc(second, '+ a\n\nb _c_\n')
  expect(yDocToMarkdown(merge(first, second))).toBe('* a\n\nb! _c_\n')
})

test('a new text may change half of a surrogate pair', () => {
  const doc = markdownToYDoc('__😀__ 𝒜\n')
  updateYDoc(doc, '__😁__ 🂜\n')
  expect(attributesOf(rootOf(merge(doc)).firstChild).source.toString()).toBe('__😁__ 🂜\n')
})

test('a document that cannot be read is never taken for an empty page', () => {
  expect(() => yDocToMarkdown(new Doc())).toThrow('holds no page')
  expect(() => updateYDoc(new Doc(), 'a')).toThrow('holds no page')
  const doc = markdownToYDoc('a', { dialect: 'gfm' })
  expect(() => yDocToMarkdown(doc)).toThrow("is in the 'gfm' dialect")
  rootOf(doc).firstChild.setAttribute('format', 3)
  expect(() => yDocToMarkdown(doc, { dialect: 'gfm' })).toThrow('stored in format 3')
})
