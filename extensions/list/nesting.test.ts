// @vitest-environment happy-dom
import { test } from 'vitest'
import { expectCommand, expectKeys, expectRefused } from '../../e2e/editing/typist.ts'

test.each([
  ['1. a\n\n```\nbˆ\n```\n\n1. c', ['moveIntoItem'], 'X', '1. a\n   ```\n   bX\n   ```\n2. c'],
  ['- [ ] a\n\nˆb\n\ncˆ', ['moveIntoItem'], '', '- [ ] a\n\n  b\n\n  c'],
  ['1. a\n\n   bˆ\n2. c', ['moveOutOfItem'], 'X', '1. a\n\nbX\n\n2. c'],
  ['3. a\n4. b\n\n   cˆ\n\n   d\n5. e', ['moveOutOfItem'], 'X', '3. a\n4. b\n\ncX\n\nd\n\n5. e'],
  ['- a\n\n  bˆ', ['moveOutOfItem'], 'X', '- a\n\nbX'],
  ['1. a\n\n2. b\n\n   cˆ', ['moveBlockUp'], 'X', '1. a\n\n   cX\n\n2. b'],
  ['1. a\n\n   cˆ\n\n2. b', ['moveBlockDown'], 'X', '1. a\n\n2. b\n\n   cX'],
  ['1. a\n\n   cˆ', ['moveBlockUp'], 'X', 'cX\n\n1. a'],
])('%j with %j', expectCommand)

test.each([
  ['a\n\nbˆ', ['moveIntoItem']],
  ['- a\n- bˆ', ['moveIntoItem']],
  ['- a\n\nexport const b = 1ˆ', ['moveIntoItem']],
  ['- aˆ', ['moveOutOfItem']],
])('%j refuses %j', expectRefused)

test.each([
  ['- a\n\nbˆ', '⟨Mod-]⟩⟨Mod-[⟩X', '- a\n\nbX'],
  ['- a\n- bˆ', '⟨Mod-]⟩', '- a\n  - b'],
])('%j with the keys %j', expectKeys)
