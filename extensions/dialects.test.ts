// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { expectCommand, expectRefused, write } from '../e2e/editing/typist.ts'

const fence = (text) => `\`\`\`${text}\n${text}\n\`\`\``
const fenceAt = (text) => `\`\`\`${text}\n${text}ˆ\n\`\`\``
const group = (name, ...children) => `<${name}s>\n${children.join('\n')}\n</${name}s>`
const column = (text) => `  <Column>\n    ${text}\n  </Column>`

test.each([
  ['aˆ', ['setCallout', { icon: '🚧' }], 'X', '> 🚧\n>\n> aX'],
  ['> 📘 Aˆ', ['setCallout', { icon: '👍' }], '', '> 👍 A'],
  ['> 📘\n>\n> aˆ', ['toggleCallout'], 'X', 'aX'],
  ['> 📘\n>\n> aˆ', ['toggleCalloutTitle'], 'X', '> 📘 X\n>\n> a'],
  ['> 📘 Aˆ', ['toggleCalloutTitle'], '', '> 📘\n>\n> A'],
  ['ˆ', ['insertComponent', { name: 'Banner', props: { tone: 'calm' } }], '', '<Banner tone="calm" />'],
  ['ˆ', ['insertComponent', { name: 'Banner', hasChildren: true }], 'X', '<Banner>\n  X\n</Banner>'],
  [group('Column', column('aˆ')), ['addComponentChild'], 'X', group('Column', column('a'), '', column('X'))],
  ['**aˆb**', ['insertVariable', { name: 'plan' }], '', '**a{user.plan}b**'],
  ['a ˆbˆ', ['insertVariable', { name: 'first name', legacy: true }], '', 'a <<first name>>'],
  ['a ˆbˆ', ['insertGlossaryTerm', { term: 'Parcel' }], '', 'a <Glossary>Parcel</Glossary>'],
  ['a ˆbˆ', ['insertEmoji', 'tada'], '', 'a :tada:'],
  ['ˆ', ['insertEmbed', { url: 'https://example.com/v', title: 'Tour' }], '', '[Tour](https://example.com/v "@embed")'],
  ['ˆ', ['setImage', { src: 'a.png', alt: 'A' }], '', '![A](a.png)'],
  ['ˆ', ['insertCodeTabs'], 'X⟨ArrowRight⟩Y', '```\nX\n```\n```\nY\n```'],
  [fenceAt('a'), ['addCodeTab'], 'X', `${fence('a')}\n\`\`\`\nX\n\`\`\``],
  [`${fenceAt('a')}\n${fence('b')}`, ['moveCodeTab', 1], '', `${fence('b')}\n${fence('a')}`],
  [`${fenceAt('a')}\n${fence('b')}`, ['removeCodeTab'], '', fence('b')],
  ['![](a.png)', ['toggleCaption', 1], 'X', '<Image src="a.png">\n  X\n</Image>'],
  ['[block:api-header]\n{"title":"Aˆ"}\n[/block]', ['convertMagicBlock'], 'X', '## AX'],
  ['a ˆbˆ', ['setLink', { href: 'doc:rates' }], '', 'a [b](doc:rates)'],
  ['[aˆb](/old "T")', ['setLink', { href: '/new' }], '', '[ab](/new "T")'],
  ['ˆ', ['setLink', { href: 'https://example.com' }], ' X', 'https://example.com X'],
  ['[aˆb](/old)', ['unsetLink'], '', 'ab'],
])('%j with %j', expectCommand)

test.each([
  ['```\naˆ\n```', ['insertVariable', { name: 'plan' }]],
  ['aˆ', ['insertEmoji', 'no-such-name']],
  ['aˆ', ['insertComponent', { name: 'a b' }]],
  ['ˆaˆ', ['setLink', { href: 'javascript:alert(1)' }]],
  ['```\nˆaˆ\n```', ['setLink', { href: '/a' }]],
  ['[![a](a.png)](/b)', ['toggleCaption', 1]],
  [fenceAt('a'), ['moveCodeTab', 1]],
])('%j refuses %j', expectRefused)

test('a caption takes its image out of a sentence, and leaves its words when it is taken off', () => {
  const page = write('a ![](a.png) b').run('toggleCaption', 3).type('X')
  expect(page.tree).toBe('paragraph("a "), figure(figureImage(image), caption(paragraph("X"))), paragraph(" b")')
  expect(page.run('toggleCaption').tree).toBe('paragraph("a "), paragraph(image), paragraph("X"), paragraph(" b")')
})

test('new tabs have two titled children, and the caret in the first', () => {
  expect(write('ˆ').run('insertComponent', { name: 'Tabs' }).type('X').markdown).toMatch(
    /^<Tabs>\s+<Tab title="Tab 1">\s+X\s+<\/Tab>\s+<Tab title="Tab 2">\s*<\/Tab>\s+<\/Tabs>/,
  )
})
