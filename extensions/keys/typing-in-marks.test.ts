// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { expectKeys, write } from '../../e2e/editing/typist.ts'

const [B, L, R] = ['⟨Backspace⟩', '⟨ArrowLeft⟩', '⟨ArrowRight⟩']

describe('retyped words stay in their link', () => {
  test.each([
    ['a [setup ˆguideˆ](/s) b', 'user notes', 'a [setup user notes](/s) b'],
    ['a [ˆsetupˆ guide](/s) b', 'new', 'a [new guide](/s) b'],
    ['a [ˆguideˆ](/s) b', 'notes', 'a [notes](/s) b'],
    ['a [b **ˆcˆ**](/s) d', 'ef', 'a [b **ef**](/s) d'],
    ['a [b ˆcˆ][r] d\n\n[r]: /s', 'ef', 'a [b ef][r] d\n\n[r]: /s'],
    ['a [b ˆcˆ](/s) d', `${B}ef`, 'a [b ef](/s) d'],
    ['a [ˆbˆ c](/s) d', '⟨Delete⟩ef', 'a [ef c](/s) d'],
    ['a [b cdˆ](/s) d', `${B}${B}ef`, 'a [b ef](/s) d'],
  ])('%j and %j', expectKeys)

  test.each([
    ['a [b ˆcˆ](/s) d', 'ef', 'a [b ef](/s) d'],
    ['a **b ˆcˆ** d', 'ef', 'a **b ef** d'],
    ['a [ˆcˆ](/s) d', '[e](/t)', 'a [e](/t) d'],
  ])('%j and a paste of %j', (before, text, after) => expect(write(before).paste(text).markdown).toBe(after))
})

describe('other text stays out of a link', () => {
  test.each([
    ['[aˆ](/s)', 'b', '[a](/s)b'],
    ['[a ˆbˆ](/s)', `c${R}d`, '[a c](/s)d'],
    ['[abˆ](/s)', `${B} c`, '[a](/s) c'],
    ['a [ˆbˆ](/s)', `${B}c`, 'a c'],
    ['[a ˆb](/s) cˆ', 'de', '[a ](/s)de'],
    ['a ˆhttps://example.comˆ', 'here', 'a here'],
    ['https://example.com/ˆaˆ', 'b c', 'https://example.com/b c'],
  ])('%j and %j', expectKeys)
})

describe('an arrow at the end of a line leaves the marks', () => {
  test.each([
    ['`ˆa` b', `${L}X `, 'X `a` b'],
    ['z\n\n`ˆa` b', `${L}X `, 'z\n\nX `a` b'],
    ['z\n\n`ˆa` b', `${L}${L}X`, 'zX\n\n`a` b'],
    ['- `ˆa`', `${L}X `, '- X `a`'],
    ['# `ˆa`', `${L}X `, '# X `a`'],
    ['**ˆa** b', `${L}X `, 'X **a** b'],
    ['<kbd>ˆa</kbd> b', `${L}X `, 'X <kbd>a</kbd> b'],
    ['b <kbd>aˆ</kbd>', `${R} X`, 'b <kbd>a</kbd> X'],
    ['`aˆ`\nb', `${R} X`, '`a` X\nb'],
  ])('%j and %j', expectKeys)
})
