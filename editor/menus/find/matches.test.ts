import { Transform } from '@tiptap/pm/transform'
import { openMarkdown } from 'readme-editor/markdown'
import { directives, wikiLinks } from 'readme-editor/syntaxes'
import { describe, expect, test } from 'vitest'
import { languageOf } from '../../../kit/language.ts'
import { createFinder } from './matches.ts'
import { problemWith } from './pattern.ts'
import { replaceMatches } from './replace.ts'

const options = { syntaxes: [wikiLinks(), directives()] }

const found = (page, query) => createFinder(query)(openMarkdown(page).doc).map((match) => match.found[0])

function replaced(page, query, text) {
  const { doc, save } = openMarkdown(page, options)
  const tr = new Transform(doc)
  replaceMatches(tr, createFinder(query)(doc), { query, text, language: languageOf(options) })
  tr.doc.check()
  return save(tr.doc)
}

test.each([
  ['across marks and a wrapped line', 'an **AP**I\nkey', { text: 'api key' }, ['API key']],
  ['nothing across blocks', 'a\n\nb', { text: 'ab' }, []],
  ['nothing across a variable', 'a{user.x}b', { text: 'ab' }, []],
  ['signs literally', 'a.b axb', { text: 'a.b' }, ['a.b']],
  ['brackets literally', '`(a-b) [c] \\d`', { text: '(a-b) [c] \\d' }, ['(a-b) [c] \\d']],
  ['after a letter whose lower case is longer', 'İİ key {/* key */} Key', { text: 'key' }, ['key', 'key', 'Key']],
  ['one case', 'key Key', { text: 'Key', matchCase: true }, ['Key']],
  ['an address that is shown', 'See https://acme.com', { text: 'acme' }, ['acme']],
  ['no address that is hidden', '[a](/acme) ![b](acme.png) <A href="acme" icon="acme" />', { text: 'acme' }, []],
  ['a title before its body', '<Tab title="KEY">\nkey ![Key](a.png)\n</Tab>', { text: 'key' }, ['KEY', 'key', 'Key']],
])('finds %s', (_name, page, query, words) => {
  expect(found(page, query)).toEqual(words)
})

describe.each([
  ['one at a time', ''],
  ['among hundreds', `\n\n${'Acme '.repeat(250)}end`],
])('replacing %s', (_name, more) => {
  // Each `Acme` is text and changes. Each `acme` is an address or code, and stays.
  test.each([
    'Acme ships fast.\n\n<Accordion title="Why Acme?">\n  Ask Acme.\n</Accordion>\n\n![Acme logo](/acme.png)',
    '<Tabs>\n  <Tab title="Acme and Acme" icon="acme">\n    Acme\n  </Tab>\n</Tabs>',
    '<Cards>\n  <Card title="Acme" badge="Acme" href="/acme" />\n</Cards>',
    '<Image src="acme.png" alt="Acme" title="Acme" caption="By Acme" />',
    '[**Acme** docs](/acme "About Acme") and [![Acme](acme.png "Acme")](/acme "Acme")',
    '[Acme][acme]\n\n[acme]: /acme "Acme"',
    '```js Acme SDK\nnew Acme()\n```',
    '[Acme tour](https://acme.com/tour "@embed")',
    '<Glossary>Acme</Glossary> <Pill label="Acme" id="acme">Acme</Pill> <abbr title="Acme">A</abbr>',
    '<Banner title={acme} />',
    '| ![Acme](acme.png) |\n| - |\n| Acme |',
    '[block:image]\n{ "images": [{ "image": ["acme.png", "Acme", "Acme"], "caption": "Acme" }] }\n[/block]',
    'Acme: https://acme.com, www.acme.com and help@acme.com',
    '[[acme|Acme]] and :abbr[Acme]{title="Acme"}',
  ])('changes what a reader sees in %j', (page) => {
    expect(replaced(page + more, { text: 'acme' }, 'Zenith')).toBe((page + more).replaceAll('Acme', 'Zenith'))
  })
})

test.each([
  ['**API** key', { text: 'api key' }, 'API token', '**API** token'],
  ['a **key**.', { text: 'key' }, 'keys', 'a **keys**.'],
  ['key', { text: 'key' }, '$& $1', '$& $1'],
  ['![key](a.png "key")', { text: 'key' }, '', '![](a.png)'],
  ['<Tab title={"a key"} />', { text: 'key' }, 'pin', '<Tab title="a pin" />'],
  ['[[Page|a key]] ![key](a.png)', { text: 'key' }, '[pin]', '[[Page|a key]] ![\\[pin\\]](a.png)'],

  ['The id is valid in v1 and v22.', { text: 'id', wholeWord: true }, 'key', 'The key is valid in v1 and v22.'],
  ['caf café écaf cafe\u0301', { text: 'caf', wholeWord: true }, 'x', 'x café écaf cafe\u0301'],
  ['кот котёл', { text: 'КОТ', wholeWord: true }, 'пёс', 'пёс котёл'],
  ['使用API密钥 APIs', { text: 'API', wholeWord: true }, 'SDK', '使用SDK密钥 APIs'],
  ['user.id user_id id2 **val**id', { text: 'id', wholeWord: true }, 'key', 'user.key user_id id2 **val**id'],
  ['C++ and C++17', { text: 'C++', wholeWord: true }, 'D', 'D and D17'],
  ['id ident idents', { text: 'id|ident', regExp: true, wholeWord: true }, 'x', 'x x idents'],

  ['v1 and v22', { text: 'v(\\d+)', regExp: true }, 'version $1', 'version 1 and version 22'],
  ['![v1](v1.png)', { text: 'v(?<n>\\d)', regExp: true }, '$<n> $& $$ $2 $10', '![1 v1 $ $2 10](v1.png)'],
  ['ab b', { text: '(a)?b', regExp: true }, '($1)', '(a) ()'],
  ['a-b_c', { text: '\\-|\\_', regExp: true }, ' ', 'a b c'],
  ['```\na\na a\n```', { text: '^a', regExp: true }, 'b', '```\nb\nb a\n```'],
  ['baa 😀 b', { text: 'a*', regExp: true }, 'x', 'bx 😀 b'],
  ['a 😀', { text: '^|$|(?=.)', regExp: true }, 'x', 'a 😀'],
  ['a ![](b.png) c {user.d}', { text: '[^x]+', regExp: true }, 'x', 'x![](b.png)x{user.d}'],
])('in %j, replacing %j with %j', (page, query, text, saved) => {
  expect(replaced(page, query, text)).toBe(saved)
})

test.each(['(', '[a', '*a', 'a)(b', 'a\\', '\\1'])('%j is a bad expression, which finds nothing', (text) => {
  const query = { text, regExp: true, wholeWord: true }
  expect([problemWith(query), found('a b', query)]).toEqual([expect.stringMatching(/^[A-Z\\][^/]+$/), []])
  expect(problemWith({ text })).toBeUndefined()
})

test('replacing thousands of matches keeps the blocks that have none', () => {
  const { doc } = openMarkdown(`other\n\n${'> cat **cat**\n>\n'.repeat(1000)}`)
  const tr = new Transform(doc)
  expect(replaceMatches(tr, createFinder({ text: 'cat' })(doc), { query: {}, text: 'tiger' })).toBe(2000)
  expect(tr.doc.child(1).textContent).toBe('tiger tiger'.repeat(1000))
  expect(tr.doc.child(0)).toBe(doc.child(0))
})
