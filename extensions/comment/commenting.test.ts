// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'

test.each([
  ['a\n\n## __Bˆ__\n\nc', 'a\n\n{/* ## __B__ */}\n\nc'],
  ['a ˆb **c** ˆd', 'a {/* b **c** */} d'],
  ['ˆa\n\nbˆ', /^\{\/\*\s+a\n\nb\s+\*\/\}$/],
  ['1. a\n2. bˆ\n3. c', '1. a\n\n{/* 2. b */}\n\n2. c'],
  ['aˆ {/* b */}', '{/* a {/* b *\\/} */}'],
  ['| A |\n| - |\n| bˆ |', '| A |\n| - |\n| {/* b */} |'],
  ['# Aˆ', '<!-- # A -->', 'gfm'],
])('Mod-/ comments out %j, and back in', (before, commented, dialect) => {
  const page = write(before, dialect)
  const { tree, markdown } = page
  expect(page.type('⟨Mod-/⟩').markdown.trimEnd()).toEqual(commented.exec ? expect.stringMatching(commented) : commented)
  expect(page.type('⟨Mod-/⟩').tree).toBe(tree)
  expect(page.markdown).toBe(markdown)
})

test('on an empty line it begins a comment, and takes an empty one away', () => {
  expect(write('').type('⟨Mod-/⟩a').markdown.trimEnd()).toBe('{/* a */}')
  expect(write('').type('⟨Mod-/⟩⟨Mod-/⟩a').markdown.trimEnd()).toBe('a')
})
