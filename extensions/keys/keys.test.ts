// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { expectKeys, write } from '../../e2e/editing/typist.ts'

const FENCE = '```'
const code = (text) => `${FENCE}\n${text}\n${FENCE}`
const table = (cell) => `| A | B |\n| - | - |\n| ${cell} | z |`
const header = (title) => `[block:api-header]\n{\n  "title": "${title}"\n}\n[/block]`
const figure = (caption) => `<Image src="a.png">\n  ${caption}\n</Image>`
const tabs = (one, two) =>
  `<Tabs>\n  <Tab title="1">\n    ${one}\n  </Tab>\n  <Tab title="2">\n    ${two}\n  </Tab>\n</Tabs>`

const cases = (rows) => test.each(rows)('%s', (_, ...given) => expectKeys(...given))

describe('Enter', () => {
  cases([
    ['splits a paragraph', 'aˆb', '\nX', 'a\n\nXb'],
    ['goes on in bold', '**aˆ**', '\nX', '**a**\n\n**X**'],
    ['ends a heading', '# Aˆ', '\nX', '# A\n\nX'],
    ['goes from a title to the body', '> 📘 Aˆ', '\nX', '> 📘 A\n>\n> X'],
    ['splits a title into title and body', '> 📘 Aˆb', '\nX', '> 📘 A\n>\n> Xb'],
    ['makes room above a callout', '> 📘 ˆA', '\n⟨ArrowLeft⟩X', 'X\n\n> 📘 A'],
    ['twice leaves a callout', '> 📘 A\n>\n> bˆ', '\n\nX', '> 📘 A\n>\n> b\n\nX'],
    ['never splits a callout', '> 📘 A\n>\n> bˆ\n>\n> c', '\n\nX', '> 📘 A\n>\n> b\n>\n> X\n>\n> c'],
    ['twice leaves a quote', '> aˆ', '\n\nX', '> a\n\nX'],
    ['twice leaves a component', '<Box>\n  aˆ\n</Box>', '\n\nX', '<Box>\n  a\n</Box>\n\nX'],
    ['twice leaves all the tabs', tabs('aˆ', 'b'), '\n\nX', `${tabs('a', 'b')}\n\nX`],
    ['twice leaves a footnote', 'a[^1]\n\n[^1]: bˆ', '\n\nX', 'a[^1]\n\n[^1]: b\n\nX'],
    ['leaves a caption', figure('aˆ'), '\nX', `${figure('a')}\n\nX`],
    ['leaves a magic block', header('Aˆ'), '\nX', `${header('A')}\n\nX`],
    ['moves the rest out of a magic block', header('Aˆb'), '\nX', `${header('A')}\n\nXb`],
    ['makes room above a magic block', header('ˆA'), '\n⟨ArrowLeft⟩X', `X\n\n${header('A')}`],
    ['keeps the indentation of code', code('  aˆ'), '\nX', code('  a\n  X')],
    ['three times leaves code', code('  aˆ'), '\n\n\nX', `${code('  a')}\n\nX`],
    ['three times leaves code tabs', `${code('aˆ')}\n${code('b')}`, '\n\n\nX', `${code('a')}\n${code('b')}\n\nX`],
    ['three times leaves front matter', '---\na: 1ˆ\n---\n\nb', '\n\n\nX', '---\na: 1\n---\n\nX\n\nb'],
    ['does not split a comment in a sentence', 'a {/* bˆc */} d', '\nX', 'a {/* bc */}\n\nX d'],
    ['is a break in a cell', table('aˆ'), '\nX', table('a<br />X')],
    ['replaces a selection in a cell', table('aˆbˆ'), '\nX', table('a<br />X')],
    ['goes on after a selected block', 'aˆ\n\n***\n\nb', '⟨ArrowRight⟩\nX', 'a\n\n***\n\nX\n\nb'],
    ['with Mod leaves code', code('aˆb'), '⟨Mod-Enter⟩X', `${code('ab')}\n\nX`],
    ['with Mod leaves a table', table('aˆ'), '⟨Mod-Enter⟩X', `${table('a')}\n\nX`],
  ])
})

describe('Shift-Enter', () => {
  test.each([
    ['a paragraph', 'aˆb', 1, 'readme', 'paragraph("a", softBreak, "b")'],
    ['another break', 'aˆb', 2, 'readme', 'paragraph("a", softBreak, hardBreak, "b")'],
    ['a heading', '# aˆb', 1, 'readme', 'heading("a", hardBreak, "b")'],
    ['a cell', table('aˆb'), 1, 'readme', 'tableCell(paragraph("a", hardBreak, "b"))'],
    ['gfm', 'aˆb', 1, 'gfm', 'paragraph("a", hardBreak, "b")'],
    ['code', code('aˆb'), 1, 'readme', 'codeBlock("a\\nb")'],
    ['a code span', '`aˆb`', 1, 'readme', 'paragraph(code("a"), softBreak, code("b"))'],
  ])('in or after %s', (_, page, times, dialect, tree) => {
    expect(write(page, dialect).type('⟨Shift-Enter⟩'.repeat(times)).tree).toContain(tree)
  })
})

describe('Backspace', () => {
  const B = '⟨Backspace⟩'
  cases([
    ['joins paragraphs', 'a\n\nˆb', `${B}X`, 'aXb'],
    ['makes a heading a paragraph', 'a\n\n## ˆb', `${B}X`, 'a\n\nXb'],
    ['removes a blank line above a heading', '## ˆb', `\n${B}X`, '## Xb'],
    ['joins with the last item', '- a\n  - b\n\nˆc', `${B}X`, '- a\n  - bXc'],
    ['joins the lists round a paragraph', '- a\n\nˆb\n\n- c', `${B}X`, '- aXb\n- c'],
    ['leaves a quote', '> ˆa\n>\n> b', `${B}X`, 'Xa\n\n> b'],
    ['takes the frame off a callout', '> 📘\n>\n> ˆa\n>\n> b', `${B}X`, 'Xa\n\nb'],
    ['joins a body with its title', '> 📘 A\n>\n> ˆb', `${B}X`, '> 📘 AXb'],
    ['enters code rather than join it', `${code('a')}\n\nˆb`, `${B}X`, `${code('aX')}\n\nb`],
    ['leaves code rather than join it', `a\n\n${code('ˆb')}`, `${B}X`, `aX\n\n${code('b')}`],
    ['enters a comment', '{/* a */}\n\nˆb', `${B}X`, '{/* aX */}\n\nb'],
    ['stays in front matter', '---\nˆa: 1\n---\n\nb', `${B}X`, '---\nXa: 1\n---\n\nb'],
    ['removes empty front matter', '---\naˆ\n---\n\nb', `${B}${B}X`, 'Xb'],
    ['removes empty code', `a\n\n${code('bˆ')}`, `${B}${B}X`, 'a\n\nX'],
    ['removes an empty code tab', `${code('a')}\n${code('bˆ')}`, `${B}${B}X`, code('aX')],
    ['does not join code tabs', `${code('a')}\n${code('ˆb')}`, `${B}X`, `${code('aX')}\n${code('b')}`],
    ['selects a rule, then deletes it', 'a\n\n***\n\nˆb', `${B}${B}X`, 'aX\n\nb'],
    ['selects a self-closed component, then deletes it', '<Box />\n\nˆb', `${B}${B}X`, 'Xb'],
    ['enters a table', `${table('a')}\n\nˆb`, `${B}X`, `${table('a').replace('z', 'zX')}\n\nb`],
    ['stays in a cell', table('ˆa'), `${B}X`, table('Xa')],
    ['does not join tabs', tabs('a', 'ˆb'), `${B}X`, tabs('aX', 'b')],
    ['selects an empty component, then deletes it', 'a\n\n<Box>\n  bˆ\n</Box>', `${B}${B}${B}X`, 'aX'],
    ['does not join a magic block', `${header('A')}\n\nˆb`, `${B}X`, `${header('AX')}\n\nb`],
    ['makes a magic heading a paragraph', header('ˆA'), `${B}X`, 'XA'],
    ['keeps the caption of a deleted image', figure('ˆa'), `${B}${B}X`, 'Xa'],
    ['enters and empties a comment in a sentence', 'a {/* b */}ˆc', `${B}${B}${B}X`, 'a Xc'],
    ['empties and removes a component in a sentence', 'a <Box>b</Box>ˆc', `${B}${B}${B}X`, 'a Xc'],
    ['keeps prose out of code', `${code('aˆb')}\n\ncˆd`, `${B}X`, `${code('aX')}\n\nd`],
    ['keeps code out of prose', `aˆb\n\n${code('cˆd')}`, `${B}X`, `aX\n\n${code('d')}`],
  ])

  test('takes off an empty caption', () => {
    expect(write(figure('aˆ')).type(B + B).tree).toBe('paragraph(image)')
  })
})

describe('Delete', () => {
  const D = '⟨Delete⟩'
  cases([
    ['joins paragraphs', 'aˆ\n\nb', `${D}X`, 'aXb'],
    ['joins items', '- aˆ\n- b\n  - c', `${D}X`, '- aXb\n  - c'],
    ['joins a task and an item', '- [x] aˆ\n- b', `${D}X`, '- [x] aXb'],
    ['pulls in the first item', 'aˆ\n\n- b\n- c', `${D}X`, 'aXb\n\n- c'],
    ['pulls in a nested item', '- aˆ\n  - b\n- c', `${D}X`, '- aXb\n- c'],
    ['removes an empty paragraph, and the heading stays one', 'ˆ\n\n# b', `${D}X`, '# Xb'],
    ['enters code', `aˆ\n\n${code('b')}`, `${D}X`, `a\n\n${code('Xb')}`],
    ['leaves code', `${code('aˆ')}\n\nb`, `${D}X`, `${code('a')}\n\nXb`],
    ['enters a callout', 'aˆ\n\n> 📘 B', `${D}X`, 'a\n\n> 📘 XB'],
    ['stays in a cell', table('aˆ'), `${D}X`, table('aX')],
  ])
})

describe('typing over a selection', () => {
  cases([
    ['keeps code and prose apart', `aˆb\n\n${code('cˆd')}`, 'X', `aX\n\n${code('d')}`],
    ['keeps a table its shape', `aˆb\n\n${table('cˆd')}`, 'X', 'aX\n\n|  |  |\n| - | - |\n| d | z |'],
    ['keeps prose out of a table', `${table('cˆd')}\n\neˆf`, 'X', `${table('cX').replace('z', '')}\n\nf`],
    ['keeps tabs apart', tabs('aˆb', 'cˆd'), 'X', tabs('aX', 'd')],
    ['removes a table that is selected to its end', `aˆb\n\n${table('c').replace('z', 'zˆ')}`, 'X', 'aX'],
    ['does not replace a selected block', 'aˆ\n\n<Box />', '⟨ArrowRight⟩X', 'a\n\n<Box />\n\nX'],
    ['keeps prose out of a comment', 'a {/* bˆc */} dˆe', 'X', 'a {/* bX */}e'],
    ['goes to the caption of a selected image', figure('ˆa'), '⟨ArrowLeft⟩X', figure('aX')],
  ])
})

describe('arrows', () => {
  const [L, R] = ['⟨ArrowLeft⟩', '⟨ArrowRight⟩']
  const BLOCKS = ['> ˆ', '- ˆ', '> 📘 ˆ', code('ˆ'), '{/* ˆ */}', '<!-- ˆ -->', '<Box>\n  ˆ\n</Box>', header('ˆ')]
  test.each(BLOCKS)('go before and after %j', (block) => {
    const plain = block.replace('ˆ', 'a')
    expectKeys(block.replace('ˆ', 'ˆa'), `${L}X`, `X\n\n${plain}`)
    expectKeys(block.replace('ˆ', 'aˆ'), `${R}X`, `${plain}\n\nX`)
  })

  cases([
    ['stop between two blocks', `${code('aˆ')}\n\n> b`, `${R}X`, `${code('a')}\n\nX\n\n> b`],
    ['pass a self-closed component', 'aˆ\n\n<Box />', `${R}${R}X`, 'a\n\n<Box />\n\nX'],
    ['go from tab to tab', tabs('aˆ', 'b'), `${R}X`, tabs('a', 'Xb')],
    [
      'stop after code in a callout',
      '> 📘 A\n>\n> ```\n> bˆ\n> ```\n\nc',
      `${R}X`,
      '> 📘 A\n>\n> ```\n> b\n> ```\n>\n> X\n\nc',
    ],
    ['do not stop before front matter', '---\nˆa: 1\n---\n\nb', `${L}X`, '---\nXa: 1\n---\n\nb'],
    ['enter a comment in a sentence', 'a ˆ{/* b */}', `${R}X`, 'a {/* Xb */}'],
    ['leave a comment in a sentence', 'a {/* bˆ */}', `${R}X`, 'a {/* b */}X'],
    ['leave a code span without typing a space', '`aˆ`', `${R}X`, '`a`X'],
  ])
})

describe('Tab', () => {
  cases([
    ['indents code', code('ˆa'), '⟨Tab⟩', code('  a')],
    ['indents as the code does', code('ˆa\n\tb'), '⟨Tab⟩', code('\ta\n\tb')],
    ['indents whole lines', code('aˆa\nbˆb\nc'), '⟨Tab⟩', code('  aa\n  bb\nc')],
    ['with Shift outdents lines', code('  aˆa\n bˆb\n  c'), '⟨Shift-Tab⟩', code('aa\nbb\n  c')],
    ['goes to the next cell', table('aˆ'), '⟨Tab⟩X', table('a').replace('z', 'X')],
    ['adds a row after the last cell', table('aˆ'), '⟨Tab⟩⟨Tab⟩X⟨Tab⟩Y', `${table('a')}\n| X | Y |`],
  ])
})

describe('a page that was all selected and has no text', () => {
  test('is a paragraph again after a deletion', () => {
    expect(write('# ˆaˆ').run('deleteSelection').tree).toBe('paragraph')
  })

  test.each(['> <Box />', '```js\n```', '<Callout icon="📘" theme="info">\n</Callout>'])(
    'keeps a pasted %j',
    (text) => {
      expect(write('a').run('selectAll').paste(text).tree).toBe(write(text).tree)
    },
  )

  test('is given back whole by undo', () => {
    expect(write('> <Box />').run('setNodeSelection', 1).run('toggleBulletList').run('undo').markdown).toBe('> <Box />')
  })
})
