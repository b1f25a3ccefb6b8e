// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { expectRefused, write } from '../../e2e/editing/typist.ts'
import { duplicateLine } from './duplicate.ts'

/** A pipe table without its padding, and with rows apart by slashes. */
const compact = (markdown) => markdown.trim().replaceAll(' ', '').replace(/-+/g, '-').replaceAll('\n', '/')
const table = (cell) => '| A | B |\n| :- | -: |\n| a | b |\n| c | d |'.replace(cell, `${cell}ˆ`)

test.each([
  ['ˆ', ['insertTable', { rows: 2, cols: 2 }], '|X||/|-|-|/|||'],
  [table('b'), ['addRowAfter'], '|A|B|/|:-|-:|/|a|bX|/|||/|c|d|'],
  [table('B'), ['addRowBefore'], '|||/|:-|-:|/|A|BX|/|a|b|/|c|d|'],
  [table('b'), ['addColumnAfter'], '|A|B||/|:-|-:|-:|/|a|bX||/|c|d||'],
  [table('a'), ['addColumnBefore'], '||A|B|/|:-|:-|-:|/||aX|b|/||c|d|'],
  [table('A'), ['deleteRow'], '|Xa|b|/|:-|-:|/|c|d|'],
  [table('d'), ['deleteColumn'], '|A|/|:-|/|a|/|Xc|'],
  ['| Aˆ |\n| - |\n| a |', ['deleteColumn'], 'X'],
  [table('a'), ['moveRow', 1], '|A|B|/|:-|-:|/|c|d|/|aX|b|'],
  [table('a'), ['moveRow', -1], '|aX|b|/|:-|-:|/|A|B|/|c|d|'],
  [table('a'), ['moveColumn', 1], '|B|A|/|-:|:-|/|b|aX|/|d|c|'],
  [table('a'), ['alignColumn', 'center'], '|A|B|/|:-:|-:|/|aX|b|/|c|d|'],
])('%j with %j stays in pipes', (before, command, after) => {
  for (const dialect of ['readme', 'gfm']) {
    const page = write(before, dialect)
    const opened = page.markdown
    expect(compact(page.run(...command).type('X').markdown)).toBe(after)
    expect(page.run('undo').run('undo').markdown).toBe(opened)
  }
})

test.each([
  ['ˆ', ['insertTable', { withHeaderRow: false }], 'gfm'],
  [table('a'), ['toggleHeaderRow'], 'gfm'],
  [table('a'), ['toggleHeaderColumn'], 'gfm'],
  [table('a'), ['setCellAttribute', 'colspan', 2], 'gfm'],
  [table('a'), ['insertTable']],
  [table('A'), ['moveRow', -1]],
  ['aˆ', ['addRowAfter']],
])('%j refuses %j', expectRefused)

test('cells merge where a tag can hold the span', () => {
  const selected = (dialect) => write(table('a'), dialect).run('setCellSelection', { anchorCell: 14, headCell: 19 })
  expect(selected('gfm').editor.commands.mergeCells()).toBe(false)
  expect(selected('readme').run('mergeCells').markdown).toMatch(/^<Table[^]*colSpan/)
})

const duplicate = (page, line) => page.editor.commands.command(({ tr }) => duplicateLine(tr, line))

test.each([
  [table('b'), 'row', '|A|B|/|:-|-:|/|a|b|/|a|bX|/|c|d|'],
  [table('A'), 'row', '|A|B|/|:-|-:|/|AX|B|/|a|b|/|c|d|'],
  [table('c'), 'column', '|A|A|B|/|:-|:-|-:|/|a|a|b|/|c|cX|d|'],
  [table('B'), 'column', '|A|B|BX|/|:-|-:|-:|/|a|b|b|/|c|d|d|'],
])('%j gets a copy of its %s', (before, line, after) => {
  const page = write(before)
  duplicate(page, line)
  expect(compact(page.type('X').markdown)).toBe(after)
})

test.each([
  ['<td rowSpan={2}>a</td><td>bˆ</td>', '<td>c</td>', 'row', '3x1a 1x1b/1x1b/1x1c'],
  ['<td rowSpan={2}>aˆ</td><td>b</td>', '<td>c</td>', 'row', '2x1a 1x1b/1x1c/2x1a 1x1b/1x1c'],
  ['<td rowSpan={2}>aˆ</td><td>b</td>', '<td>c</td>', 'column', '2x1a 2x1a 1x1b/1x1c'],
  ['<td colSpan={2}>a</td>', '<td>bˆ</td><td>c</td>', 'column', '1x3a/1x1b 1x1b 1x1c'],
])('with merged cells, %s and %s get a copy of a %s', (first, second, line, after) => {
  const page = write(`<Table>\n<tr>${first}</tr>\n<tr>${second}</tr>\n</Table>`)
  duplicate(page, line)
  const show = ({ attrs, textContent }) => `${attrs.rowspan}x${attrs.colspan}${textContent}`
  const rows = write(page.markdown).editor.state.doc.child(0).children
  expect(rows.map((row) => row.children.map(show).join(' ')).join('/')).toBe(after)
})

test.each([
  ['a', 'a', 3, 'Hbcdae'],
  ['a', 'b', 3, 'Hcdeab'],
  ['d', 'e', -4, 'deHabc'],
  ['b', 'd', -2, 'bcdHae'],
])('the rows from %s to %s move by %i', (first, last, by, after) => {
  const page = write('| H |\n| - |\n| a |\n| b |\n| c |\n| d |\n| e |')
  const [anchorCell, headCell] = [first, last].map((name) => 2 + 7 * 'Habcde'.indexOf(name))
  page.run('setCellSelection', { anchorCell, headCell }).run('moveRow', by)
  expect(compact(page.markdown).replace(/[|/-]/g, '')).toBe(after)
})
