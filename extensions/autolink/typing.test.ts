// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'

function linksOf({ editor }) {
  const links = []
  editor.state.doc.descendants(({ text, marks }) => {
    for (const mark of marks) if (mark.type.name === 'link') links.push(`${text} → ${mark.attrs.href}`)
  })
  return links
}

test.each([
  ['', 'See https://example.com/a_b, then', ['https://example.com/a_b → https://example.com/a_b']],
  ['', '(www.example.com).', ['www.example.com → http://www.example.com']],
  ['', 'ops@example.com.', ['ops@example.com → mailto:ops@example.com']],
  ['', 'example.com and @ops', []],
  ['https://exaˆ.com', 'mple', ['https://example.com → https://example.com']],
  ['https://example.com/aˆ', '⟨Backspace⟩b', ['https://example.com/b → https://example.com/b']],
  ['https://example.comˆ/a', ' ', ['https://example.com → https://example.com']],
  ['https://example.comˆ/a', '\n', ['https://example.com → https://example.com']],
  ['htˆtps://example.com', '⟨Backspace⟩', []],
  ['[https://exaˆ.com](/elsewhere)', 'mple', ['https://example.com → /elsewhere']],
  ['`aˆ b`', ' https://example.com', []],
])('%j and %j', (before, keys, links) => expect(linksOf(write(before).type(keys))).toEqual(links))

test('a typed address is saved bare', () => {
  const text = 'See https://example.com/a_b?c=1, www.example.com or ops@example.com.'
  expect(write('').type(text).markdown.trimEnd()).toBe(text)
})

test('an address stays unlinked once its link is removed, also after reopening', () => {
  const page = write('https://exaˆmple.com').run('unsetLink').type('a')
  expect(linksOf(page)).toEqual([])
  expect(linksOf(write(`${page.markdown.trim()}ˆ`).type('/b'))).toEqual([])
  expect(linksOf(page.run('duplicateBlock').run('moveBlockUp'))).toEqual([])
})

test('an address that becomes code loses its link, and gets it back', () => {
  const page = write('a ˆhttps://example.comˆ')
  expect(page.run('toggleCode').markdown).toBe('a `https://example.com`')
  expect(page.run('toggleCode').markdown).toBe('a https://example.com')
})

test.each([
  ['', '请看 https://example.com/docs。然后继续 ', ['https://example.com/docs → https://example.com/docs']],
  [
    '',
    '（https://a.com/文档），www.b.com、好',
    ['https://a.com/文档 → https://a.com/文档', 'www.b.com → http://www.b.com'],
  ],
  ['', '“https://a.com/b”…', ['https://a.com/b → https://a.com/b']],
  ['', 'https://a.com—and', ['https://a.com → https://a.com']],
  ['', 'https://a.com/b، ثم', ['https://a.com/b → https://a.com/b']],
  ['https://a.com/bˆ', '。好', ['https://a.com/b → https://a.com/b']],
  ['https://a.com/bˆ好', '。', ['https://a.com/b → https://a.com/b']],
])('punctuation outside ASCII ends an address, also after reopening: %j and %j', (before, keys, links) => {
  for (const dialect of ['readme', 'gfm']) {
    const page = write(before, dialect).type(keys)
    expect(linksOf(page)).toEqual(links)
    expect(linksOf(write(page.markdown, dialect))).toEqual(links)
  }
})

test('such an address is saved in a form that MDX reads too', () => {
  expect(write('').type('https://a.com/b。好').markdown.trimEnd()).toBe('[https://a.com/b](https://a.com/b)。好')
})

test('an address that the page has with such punctuation in it stays whole', () => {
  const page = write('See https://a.com/1914–ˆ18 now').type('9')
  expect(page.markdown).toBe('See https://a.com/1914–918 now')
  expect(linksOf(page)).toEqual(['https://a.com/1914–918 → https://a.com/1914–918'])
})
