import { generatePage } from '../../bench/pages.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const { text, word } = generatePage('table', 12)

const leftEdges = (row) => row.locator('td, th').evaluateAll((cells) => cells.map((cell) => cell.offsetLeft))

test.beforeEach(async ({ editor }) => {
  await editor.mount(text)
  await expect(editor.rich).toContainText('That is all.')
  await editor.caretAfter(word)
})

test('a long table keeps its columns in line while the writer types, and is still a table', async ({ editor }) => {
  const [head, row] = [editor.rich.getByRole('row').first(), editor.rich.getByRole('row', { name: word })]
  await expect(row).toHaveCSS('content-visibility', 'auto')
  const edges = await leftEdges(head)
  expect(new Set(edges).size).toBe(3)
  await editor.type('s and some more words')
  expect([await leftEdges(head), await leftEdges(row)]).toEqual([edges, edges])
  await editor.expectMarkdown(text.replace(word, `${word}s and some more words`))
})

test('the arrows and Tab go from cell to cell in a long table', async ({ editor }) => {
  const line = text.split('\n').findIndex((each) => each.includes(word))
  await editor.press('Tab')
  await editor.type('next')
  for (let count = 0; count < 30; count++) await editor.press('ArrowDown')
  await editor.type('§')
  const lines = (await editor.markdown()).split('\n')
  expect(lines[line + 1]).toContain('next')
  expect(lines[line + 31].split('|')[1]).toContain('§')
})

test('a new column gets room, and a merged cell makes it an ordinary table', async ({ editor }) => {
  const row = editor.rich.getByRole('row', { name: word })
  await editor.withRef((ref) => ref.editor.commands.addColumnBefore())
  expect(new Set(await leftEdges(row)).size).toBe(4)
  await editor.withRef(({ editor: { state, commands } }) => {
    const cell = state.doc.resolve(state.selection.from).before(3)
    commands.setCellSelection({ anchorCell: cell, headCell: cell - state.doc.resolve(cell).nodeBefore.nodeSize })
  })
  await editor.withRef((ref) => ref.editor.commands.mergeCells())
  await expect(row).toHaveCSS('display', 'table-row')
})
