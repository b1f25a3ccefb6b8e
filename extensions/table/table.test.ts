// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { expectRefused, write } from '../../e2e/editing/typist.ts'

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
