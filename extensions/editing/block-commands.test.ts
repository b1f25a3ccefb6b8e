// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { expectCommand, expectRefused, write } from '../../e2e/editing/typist.ts'

test.each([
  ['a\n\nbˆc', ['moveBlockUp'], 'X', 'bXc\n\na'],
  ['aˆ\n\n- b\n\nc', ['moveBlockDown'], 'X', '- b\n\naX\n\nc'],
  ['- a\n- bˆ\n  - c', ['moveBlockUp'], 'X', '- bX\n  - c\n- a'],
  ['a\n\n> 📘 Bˆ\n>\n> c', ['moveBlockUp'], 'X', '> 📘 BX\n>\n> c\n\na'],
  ['> a\n>\n> bˆ', ['moveBlockDown'], 'X', '> a\n\nbX'],
  ['a\n\nbˆ', ['moveBlockDown', 0], 'X', 'b\n\nXa'],
  ['# Aˆ', ['duplicateBlock'], 'X', '# A\n\n# AX'],
  ['- aˆ\n- b', ['duplicateBlock'], 'X', '- a\n- aX\n- b'],
  ['a\n\nbˆ\n\nc', ['deleteBlock'], 'X', 'a\n\nXc'],
  ['a\n\n- bˆ', ['deleteBlock'], 'X', 'aX'],
  ['| A |\n| - |\n| bˆ |', ['deleteBlock'], 'X', 'X'],
  ['- aˆ', ['turnInto', 'heading', { level: 2 }], 'X', '## aX'],
  ['## aˆ', ['turnInto', 'taskList'], 'X', '- [ ] aX'],
  ['> aˆ', ['turnInto', 'callout'], 'X', '> 📘\n>\n> aX'],
  ['- a\n  - bˆ', ['turnInto', 'paragraph'], 'X', '- a\n\nbX'],
  ['ˆa {user.b}\nc\n\ndˆ', ['turnInto', 'codeBlock'], '', '```\na {user.b}\nc\nd\n```'],
  ['```\naˆ\n```', ['toggleCodeBlock'], 'X', 'aX'],
  ['```\naˆ\nb\n\nc\n```', ['toggleCodeBlock'], 'X', 'aX\nb\n\nc'],
  ['a[^1]\n\n[^1]: bˆ', ['deleteBlock'], 'X', 'aX'],
  ['aˆ', ['toggleHeading', { level: 3 }], 'X', '### aX'],
  ['aˆ', ['toggleBlockquote'], 'X', '> aX'],
  ['aˆb', ['setHorizontalRule'], 'X', 'a\n\n---\n\nXb'],
  ['aˆ', ['insertBlock', { type: 'jsxComment' }], 'X', 'a\n\n{/* X */}'],
  ['aˆ', ['insertFrontMatter'], 'b: 1', '---\nb: 1\n---\n\na'],
  ['aˆ b[^1]\n\n[^1]: c', ['insertFootnote'], 'X', 'a[^2] b[^1]\n\n[^1]: c\n\n[^2]: X'],
])('%j with %j', expectCommand)

test.each([
  ['aˆ\n\nb', ['moveBlockUp']],
  ['---\na: 1\n---\n\nbˆ', ['moveBlockUp']],
  ['---\na: 1ˆ\n---\n\nb', ['duplicateBlock']],
  ['---\na: 1ˆ\n---\n\nb', ['toggleHeading', { level: 1 }]],
  ['---\na: 1ˆ\n---\n\nb', ['toggleBlockquote']],
  ['---\na: 1\n---\n\nbˆ', ['insertFrontMatter']],
  ['export const a = 1ˆ', ['toggleBulletList']],
  ['a', ['deleteBlock', 99]],
  ['aˆ ![b](c.png)', ['turnInto', 'codeBlock']],
  ['aˆ', ['turnInto', 'callout'], 'gfm'],
  ['| A |\n| - |\n| bˆ |', ['toggleBulletList'], 'gfm'],
])('%j refuses %j', expectRefused)

test('a command is an undo step apart from the typing round it', () => {
  const page = write('aˆ').type('b').run('toggleHeading', { level: 1 }).type('c')
  expect([1, 2, 3].map(() => page.run('undo').markdown.trim())).toEqual(['# ab', 'ab', 'a'])
})

describe('a block inside another', () => {
  const inCell = (block) => `<Table>\n<tr>\n<td>\n${block}\n</td>\n<td>kept</td>\n</tr>\n</Table>`
  const EMPTIED = 'table(tableRow(tableCell(paragraph), tableCell(paragraph("kept"))))'
  const TABLE = '| aˆ |\n| - |'

  function posOf({ editor }, name) {
    let found
    editor.state.doc.descendants((node, pos) => void (node.type.name === name && (found = pos)))
    return found
  }

  test.each([
    [inCell('<Box />'), 'component', EMPTIED],
    [inCell('```\na\n```'), 'codeBlock', EMPTIED],
    [inCell('[block:html]{"html":"a"}[/block]'), 'htmlBlock', EMPTIED],
    ['- ```\n  a\n  ```\n  kept', 'codeBlock', 'bulletList(listItem(paragraph("kept")))'],
    [
      '<Image src="a.png">\n  kept\n\n  ***\n</Image>',
      'horizontalRule',
      'figure(figureImage(image), caption(paragraph("kept")))',
    ],
  ])('is deleted alone from %j', (markdown, name, tree) => {
    const [byPos, byKey] = [write(markdown), write(markdown)]
    expect(byPos.run('deleteBlock', posOf(byPos, name)).tree).toBe(tree)
    expect(byKey.run('setNodeSelection', posOf(byKey, name)).type('⟨Backspace⟩').tree).toBe(tree)
  })

  test('is deleted alone when it is the paragraph of an image', () => {
    expect(write(inCell('![a](b.png)')).run('deleteBlock', 3).tree).toBe(EMPTIED)
  })

  test.each([
    [inCell(TABLE), EMPTIED],
    ['- | aˆ |\n  | - |\n\n  kept', 'bulletList(listItem(paragraph("kept")))'],
  ])('is deleted alone when it is the table in %j', (markdown, tree) => {
    expect(write(markdown).run('deleteTable').tree).toBe(tree)
  })

  test.each(['- aˆ', 'ˆa\n\nbˆ'])('moves with its table, and never swaps cells, when %j is all of a cell', (block) => {
    const page = write(`${inCell(block)}\n\nafter`)
    const [table, after] = page.editor.state.doc.children
    expect(page.run('moveBlockDown').tree).toBe(`${after}, ${table}`)
  })
})
