// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'

const BROKEN = '[block:api-header]\n{"title": "A"ˆ\n[/block]\n\nb\n'
const leave = (page) => page.run('setTextSelection', page.editor.state.doc.content.size - 1)

test('a mended block becomes rich when the caret leaves it, and keeps its spelling', () => {
  const page = write(BROKEN.replace('ˆ', 'ˆ,}')).type('⟨Delete⟩')
  expect(page.tree).toMatch(/^rawBlock/)
  expect(leave(page).tree).toBe('magicBlock(heading("A")), paragraph("b")')
  expect(page.markdown).toBe(BROKEN.replace('ˆ', '}'))
})

test('so does a tag in a sentence', () => {
  const page = write('a <Box b="ˆ"> c').type('⟨ArrowRight⟩ /')
  expect(leave(page).tree).toBe('paragraph("a ", inlineComponent, " c")')
})

test('JavaScript that has become prose is a paragraph', () => {
  const page = write('ˆexport const a = 1\n\nb').type('We ')
  expect(leave(page).tree).toBe('paragraph("We export const a = 1"), paragraph("b")')
})

test('source that is only visited, or is still broken, stays', () => {
  const page = write(BROKEN)
  const { doc } = page.editor.state
  expect(leave(page).editor.state.doc).toBe(doc)
  expect(leave(write(BROKEN).type(',')).markdown).toBe(BROKEN.replace('ˆ', ','))
})

test('undo gives back the source, which then stays', () => {
  const page = leave(write(BROKEN).type('}'))
  while (page.editor.commands.undo());
  expect(leave(page).markdown).toBe(BROKEN.replace('ˆ', ''))
})
