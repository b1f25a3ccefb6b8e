// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'

const LINKS = '[a][Ref] ![b][ref]\n\n[ref]: /c "T"\n'
const NOTE = 'a[^1] b\n\n[^1]: c\n'
const second = (page) => page.editor.state.doc.child(0).nodeSize

function rename(page, label) {
  page.editor.view.dispatch(page.editor.state.tr.setNodeAttribute(second(page), 'label', label))
  return page
}

test('links and images take over the address of a deleted definition, in the same undo step', () => {
  const page = write(LINKS)
  expect(page.run('deleteBlock', second(page)).markdown).toBe('[a](/c "T") ![b](/c "T")\n')
  expect(page.run('undo').markdown).toBe(LINKS)
})

test('they stay references while another definition has the label, or when it only moves', () => {
  const page = write(`${LINKS}\n[ref]: /d\n`)
  expect(page.run('deleteBlock', second(page)).markdown).toBe('[a][Ref] ![b][ref]\n\n[ref]: /d\n')
  expect(page.run('moveBlockUp', second(page)).markdown).toBe('[ref]: /d\n\n[a][Ref] ![b][ref]\n')
})

test('they follow a new label', () => {
  expect(rename(write(LINKS), 'new').markdown).toBe('[a][new] ![b][new]\n\n[new]: /c "T"\n')
  expect(rename(write(NOTE), 'n').markdown).toBe('a[^n] b\n\n[^n]: c\n')
})

test('a call goes with its footnote', () => {
  const page = write(NOTE)
  expect(page.run('deleteBlock', second(page)).markdown).toBe('a b\n')
})

test.each([
  ['makes calls of its label', 'a[^N] *b[^n]*\n\nˆz', '[^n]: c', 2],
  ['leaves code, and other labels', '`[^n]` [^m]\n\n```\n[^n]\n```\n\nˆz', '[^n]: c', 0],
  ['leaves what was escaped in the paste', 'ˆz', 'a \\[^n]\n\n[^n]: c', 0],
  ['leaves what was escaped on a page that has it', 'a \\[^n]\n\n[^n]: b\n\nˆz', '[^n]: c', 0],
])('a pasted footnote %s', (_, before, pasted, calls) => {
  const { editor } = write(before).paste(pasted)
  expect(editor.$nodes('footnoteDefinition').at(-1).textContent).toBe('c')
  expect(editor.$nodes('footnoteReference')).toHaveLength(calls)
})

test('Markdown that is set is taken as it is', () => {
  expect(write(LINKS).run('setMarkdown', '[a][Ref] ![b][ref]\n').markdown).toBe('[a][Ref] ![b][ref]\n')
})
