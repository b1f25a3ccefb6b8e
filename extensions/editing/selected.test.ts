// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { expectCommand, write } from '../../e2e/editing/typist.ts'
import { leaveCaret } from './leave-caret.ts'

const H2 = ['turnInto', 'heading', { level: 2 }]
const expectResult = (before, command, after, dialect) => expectCommand(before, command, '', after, dialect)

describe('a block of which nothing is selected stays as it is', () => {
  test.each([
    ['ˆOverview\n\nˆProse', ['toggleHeading', { level: 2 }], '## Overview\n\nProse'],
    ['aˆ\n\n## bˆ', ['toggleHeading', { level: 2 }], 'a\n\nb'],
    ['ˆa\n\nˆb', H2, '## a\n\nb'],
    ['ˆa\n\nˆb', ['toggleBulletList'], '- a\n\nb'],
    ['ˆa\n\nˆb', ['toggleBlockquote'], '> a\n\nb'],
    ['ˆa\n\nˆb', ['toggleCodeBlock'], '```\na\n```\n\nb'],
    ['ˆa\n\nˆb', ['toggleComment'], '{/* a */}\n\nb'],
    ['ˆa\n\nˆb', ['duplicateBlock'], 'a\n\na\n\nb'],
    ['ˆa\n\nˆb\n\nc', ['moveBlockDown'], 'b\n\na\n\nc'],
    ['ˆa\n\n***\n\n- ˆb', ['deleteBlock'], '- b'],
    ['aˆ\n\nb\n\nˆc', ['deleteBlock'], 'a\n\nc'],
    ['- a\n- ˆb\n- ˆc', ['indentItem'], '- a\n  - b\n- c'],
    ['- a\n- ˆb\n\ncˆ\n\nd', ['deleteBlock'], '- a\n\nd'],
    ['ˆa\n\n> bˆ\n>\n> c', ['deleteBlock'], '> c'],
    ['- a\n  - ˆb\n- cˆ\n- d', ['deleteBlock'], '- a\n- d'],
    ['- a\n- ˆb\n\ncˆ', ['toggleBlockquote'], '- a\n\n> - b\n>\n> c'],
    ['- a\n- ˆb\n\ncˆ', ['toggleOrderedList'], '- a\n\n1. b\n2. c'],
    ['- a\n- ˆb\n- cˆ', ['toggleTaskList'], '- a\n- [ ] b\n- [ ] c'],
    ['- a\n- ˆb\n\ncˆ', ['toggleComment'], '- a\n\n{/* - b */}\n\n{/* c */}'],
    ['> a\n>\n> bˆ', H2, '> a\n>\n> ## b'],
    ['> a\n>\n> bˆ', ['turnInto', 'paragraph'], '> a\n\nb'],
    ['> 📘 T\n>\n> aˆ', ['turnInto', 'bulletList'], '> 📘 T\n>\n> - a'],
  ])('%j with %j', expectResult)
})

describe('a command acts on all that is selected', () => {
  test.each([
    ['a\n\nˆb\n\ncˆ\n\nd', ['deleteBlock'], 'a\n\nd'],
    ['- a\n- ˆb\n\ncˆ', ['moveBlockUp'], '- b\n\nc\n\n- a'],
    ['ˆa\n\n- bˆ\n- c', ['moveBlockDown'], '- c\n\na\n\n- b'],
    ['- a\n- ˆb\n\ncˆ', ['duplicateBlock'], '- a\n- b\n\nc\n\n- b\n\nc'],
    ['ˆa\n\n- b\n  - c\n\n> dˆ', H2, '## a\n\n## b\n\n## c\n\n## d'],
    ['ˆa\n\n1. b\n2. cˆ', ['turnInto', 'paragraph'], 'a\n\nb\n\nc'],
    ['ˆa\n\n- bˆ', ['turnInto', 'codeBlock'], '```\na\nb\n```'],
    ['## ˆa\n\nbˆ', ['toggleHeading', { level: 2 }], '## a\n\n## b'],
    ['- ˆa\n  - b\n- cˆ', ['toggleOrderedList'], '1. a\n   1. b\n2. c'],
    ['- ˆa\n  - b\n- cˆ', ['toggleBulletList'], 'a\n\nb\n\nc'],
    ['- ˆa\n\nbˆ', ['toggleBulletList'], '- a\n- b'],
    ['ˆa\n\n| b |\n| - |\n\ncˆ', H2, '## a\n\n| b |\n| - |\n\n## c'],
  ])('%j with %j', expectResult)

  const cells = (anchorCell, headCell) =>
    write('| A |\n| - |\n| a |\n| b |\n| c |').run('setCellSelection', { anchorCell, headCell })

  test('in each selected cell', () => {
    expect(
      cells(9, 16)
        .run('toggleBulletList')
        .tree.match(/bulletList/g),
    ).toHaveLength(2)
  })

  test.each([
    [1, 'Acab'],
    [-1, 'abAc'],
  ])('on each selected row, moved by %i', (by, order) => {
    expect(cells(9, 16).run('moveRow', by).markdown.replace(/\W/g, '')).toBe(order)
  })
})

describe('each selected line becomes an item', () => {
  test.each([
    ['ˆflour\nwater\nsaltˆ', ['toggleBulletList'], '- flour\n- water\n- salt'],
    ['ˆa\\\n**b**<br />cˆ', ['toggleOrderedList'], '1. a\n2. **b**\n3. c'],
    ['ˆa\nb\n\ncˆ', ['turnInto', 'taskList'], '- [ ] a\n- [ ] b\n- [ ] c'],
    ['a\nb\nˆc\nd\nˆe\nf', ['toggleBulletList'], 'a\nb\n\n- c\n- d\n\ne\nf'],
    ['aˆ\nbˆb\nc', ['toggleBulletList'], 'a\n\n- bb\n\nc'],
    ['ˆa<br /><br />bˆ', ['toggleBulletList'], '- a\n- b'],
    ['```\nˆa\nbˆ\n```', ['turnInto', 'bulletList'], '- a\n- b'],
  ])('%j with %j', expectResult)

  test('but in gfm a plain newline is a space', () => expectResult('ˆa\nbˆ', ['toggleBulletList'], '- a\n  b', 'gfm'))
})

test.each([
  ['ˆa\n\nˆb', [], 'aX\n\nb'],
  ['a\n\nb', ['selectAll'], 'a\n\nbX'],
  ['- a\n  - b', ['setNodeSelection', 1], '- aX\n  - b'],
  ['a ![b](c.png) d', ['setNodeSelection', 3], 'a ![b](c.png)X d'],
  ['a\n\n***', ['setNodeSelection', 3], 'a\n\n***\n\nX'],
  ['| a | b |\n| - | - |', ['setCellSelection', { anchorCell: 2, headCell: 7 }], '| aX | b |\n| - | - |'],
])('leaveCaret in %j after %j', (before, select, after) => {
  const page = write(before)
  if (select.length) page.run(...select)
  page.editor.commands.command(({ tr }) => leaveCaret(tr))
  expect(page.editor.state.selection.empty).toBe(true)
  expect(page.type('X').markdown.trimEnd()).toBe(after)
})
