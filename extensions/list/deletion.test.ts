// @vitest-environment happy-dom
import { test } from 'vitest'
import { expectKeys } from '../../e2e/editing/typist.ts'

const [B, D] = ['⟨Backspace⟩', '⟨Delete⟩']

test.each([
  ['an emptied item', '- F\n  - a\n  - ˆbˆ\n  - c\n- N', `${B}${B}X`, '- F\n  - aX\n  - c\n- N'],
  ['the first one', '- F\n  - ˆaˆ\n  - c\n- N', `${B}${B}X`, '- FX\n  - c\n- N'],
  ['the last one', '- F\n  - a\n  - ˆbˆ\n- N', `${B}${B}${B}X`, '- F\n  - aX\n- N'],
  ['numbered', '1. F\n   1. a\n   2. ˆbˆ\n   3. c\n2. N', `${B}${B}X`, '1. F\n   1. aX\n   2. c\n2. N'],
  ['tasks', '- F\n  - [x] a\n  - [ ] ˆbˆ\n  - [x] c', `${B}${B}X`, '- F\n  - [x] aX\n  - [x] c'],
  ['three deep', '- a\n  - b\n    - ˆcˆ\n    - d\n  - e', `${B}${B}X`, '- a\n  - bX\n    - d\n  - e'],
  ['the last of three deep', '- a\n  - b\n    - ˆcˆ\n  - e\n- f', `${B}${B}${B}X`, '- a\n  - bX\n  - e\n- f'],
  ['one with items of its own', '- a\n  - b\n- ˆcˆ\n  - d\n- e', `${B}${B}X`, '- a\n  - bX\n  - d\n- e'],
  ['a first one with items of its own', '- a\n  - ˆbˆ\n    - c\n  - d', `${B}${B}X`, '- aX\n  - c\n  - d'],
  ['an item with text', '- F\n  - a\n  - ˆb\n  - c\n- N', `${B}${B}X`, '- F\n  - aXb\n  - c\n- N'],
  ['between a task and an item', '- [ ] a\n- ˆb\n- c', `${B}${B}X`, '- [ ] aXb\n- c'],
  ['by word', '- F\n  - a\n  - ˆbˆ\n  - c', '⟨Mod-Backspace⟩⟨Mod-Backspace⟩X', '- F\n  - aX\n  - c'],
  ['by Delete', '- F\n  - [ ] ˆbˆ\n  - [x] c', `${D}${D}X`, '- F\n  - [x] Xc'],
  ['the last one by Delete', '- F\n  - a\n  - ˆbˆ\n- N\n  - c', `${D}${D}X`, '- F\n  - a\n- XN\n  - c'],
  ['the only one by Delete', '- F\n  - ˆbˆ\n- N', `${D}${D}X`, '- F\n- XN'],
])('the other items keep their places: %s', (_, ...given) => expectKeys(...given))
