// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { expectCommand, expectKeys, write } from '../../e2e/editing/typist.ts'

describe('keys', () => {
  test.each([
    ['Enter adds an item', '- aˆ\n- b', '\nX', '- a\n- X\n- b'],
    ['Enter adds an unticked task', '- [x] aˆ\n- b', '\nX', '- [x] a\n- [ ] X\n- b'],
    ['Enter before the text keeps its tick', '- [x] ˆa', '\n⟨ArrowLeft⟩X', '- [ ] X\n- [x] a'],
    ['Enter after a heading adds a plain item', '- # aˆ', '\nX', '- # a\n- X'],
    ['Enter twice leaves the list', '- aˆ', '\n\nX', '- a\n\nX'],
    ['Enter twice leaves a nested list of another kind', '- a\n  - [ ] bˆ', '\n\nX', '- a\n  - [ ] b\n- [ ] X'],
    ['Enter after code adds an item', '- ```\n  aˆ\n  ```', '\n\n\n\nX', '- ```\n  a\n  ```\n- X'],
    ['Backspace leaves the list', '- a\n- ˆb\n- c', '⟨Backspace⟩X', '- a\n\nXb\n\n- c'],
    ['Backspace twice joins the item above', '- a\n- ˆb\n- c', '⟨Backspace⟩⟨Backspace⟩X', '- aXb\n- c'],
    ['Backspace frees code that starts an item', '- ```\n  ˆa\n  ```', '⟨Backspace⟩X', '```\nXa\n```'],
    ['Tab nests by the width of the marker', '1. a\n2. bˆ', '⟨Tab⟩X', '1. a\n   1. bX'],
    ['Tab nests a task in an item', '- a\n- [ ] bˆ', '⟨Tab⟩', '- a\n  - [ ] b'],
    ['Tab joins the nested list', '- a\n  - b\n- cˆ', '⟨Tab⟩', '- a\n  - b\n  - c'],
    ['Tab leaves a first item', '- aˆ', '⟨Tab⟩X', '- aX'],
    ['Shift-Tab takes later items along', '- a\n  - bˆ\n  - c\n- d', '⟨Shift-Tab⟩X', '- a\n- bX\n  - c\n- d'],
    ['Shift-Tab leaves a task', '- [ ] a\n  - bˆ', '⟨Shift-Tab⟩X', '- [ ] a\n- bX'],
    ['Shift-Tab in an item that starts with a list', '- - aˆ', '⟨Shift-Tab⟩X', '- aX'],
    ['Mod-Enter ticks a task', '- [ ] aˆ', '⟨Mod-Enter⟩', '- [x] a'],
  ])('%s', (_, ...given) => expectKeys(...given))

  test('Shift-Tab keeps what followed the nested list after the item', () => {
    expect(write('- [ ] a\n  - bˆ\n\n  ***').type('⟨Shift-Tab⟩').tree).toBe(
      'bulletList(taskItem(paragraph("a")), listItem(paragraph("b"), horizontalRule))',
    )
  })
})

describe('typed markers', () => {
  test.each([
    ['ˆ', '- a\nb', '- a\n- b'],
    ['ˆ', '- a\n- b', '- a\n- b'],
    ['ˆ', '3. a\nb', '3. a\n4. b'],
    ['ˆ', '[x] a', '- [x] a'],
    ['ˆ', '- [ ] a\n- [x] b', '- [ ] a\n- [x] b'],
    ['- a\n- ˆb', '[ ] ', '- a\n- [ ] b'],
    ['- aˆ', '\n⟨Tab⟩1. b', '- a\n  1. b'],
    ['1. a\n\nˆ', '2. b', '1. a\n2. b'],
    ['- [ ] aˆ', '\n> b', '- [ ] a\n- [ ] > b'],
    ['ˆ', 'a. b', 'a. b'],
    ['ˆ', '## 1. Start', '## 1. Start'],
    ['aˆ', '⟨Shift-Enter⟩- b', 'a\n\n- b'],
  ])('%j and %j', expectKeys)

  test('a list can begin on the second line of a cell, but not in gfm', () => {
    const table = '| A |\n| - |\n| aˆ |'
    expect(write(table).type('\n- b\nc').tree).toContain(
      'tableCell(paragraph("a"), bulletList(listItem(paragraph("b")), listItem(paragraph("c"))))',
    )
    expect(write(table, 'gfm').type('\n- b').tree).toContain('tableCell(paragraph("a", hardBreak, "- b"))')
  })
})

describe('commands', () => {
  test.each([
    ['ˆa\n\nbˆ', ['toggleBulletList'], '', '- a\n- b'],
    ['- a\n\nbˆ', ['toggleBulletList'], 'X', '- a\n- bX'],
    ['- aˆ\n- b', ['toggleBulletList'], 'X', 'aX\n\n- b'],
    ['- aˆ\n- b', ['toggleOrderedList'], 'X', '1. aX\n2. b'],
    ['- aˆ\n- [x] b', ['toggleTaskList'], 'X', '- [ ] aX\n- [x] b'],
    ['- [x] aˆ', ['toggleBulletList'], 'X', '- aX'],
    ['ˆa\n\n1. bˆ', ['toggleBulletList'], '', '- a\n- b'],
    ['- [ ] aˆ', ['toggleTask'], '', '- [x] a'],
    ['- a\n- [ ] bˆ', ['indentItem'], '', '- a\n  - [ ] b'],
    ['- a\n  - [ ] bˆ', ['outdentItem'], '', '- a\n- [ ] b'],
  ])('%j with %j', expectCommand)
})
