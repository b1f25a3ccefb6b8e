// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { expectKeys, write } from '../../e2e/editing/typist.ts'

const FRONT = '---\ntitle: Refunds\n---\n\n'
const code = (text) => `\`\`\`\n${text}\n\`\`\``
const table = (cell) => `| A | B |\n| - | - |\n| ${cell} | z |`
const figure = (caption) => `<Image src="a.png">\n  ${caption}\n</Image>`
const [A, B] = ['⟨Mod-a⟩', '⟨Backspace⟩']

describe('Select All', () => {
  test.each([
    ['leaves the front matter', `${FRONT}aˆ\n\nb`, `${A}X`, `${FRONT}X`],
    ['leaves it however often it is pressed', `${FRONT}aˆ`, `${A}${A}${A}${B}${B}X`, `${FRONT}X`],
    ['takes blocks with no text at both ends', `${FRONT}***\n\n# aˆ\n\n<Box />`, `${A}X`, `${FRONT}X`],
    ['in front matter takes its text', '---\na: ˆ1\n---\n\nb', `${A}X`, '---\nX\n---\n\nb'],
    ['takes the code first', `a\n\n${code('bˆ\nc')}\n\nd`, `${A}X`, `a\n\n${code('X')}\n\nd`],
    ['and then the body', `${FRONT}a\n\n${code('bˆ')}`, `${A}${A}X`, `${FRONT}X`],
    ['stops in empty code', `a\n\n${code('bˆ')}`, `${B}${A}X`, `a\n\n${code('X')}`],
    ['goes on from empty code', `a\n\n${code('bˆ')}`, `${B}${A}${A}X`, 'X'],
    ['takes a cell first', table('aˆb'), `${A}X`, table('X')],
    ['goes on from a cell', table('aˆb'), `${A}${A}X`, 'X'],
    ['takes a caption first', `a\n\n${figure('bˆc')}`, `${A}X`, `a\n\n${figure('X')}`],
    ['takes a comment first', 'a {/* bˆc */} d', `${A}X`, 'a {/* X */} d'],
    ['lets a marker begin a block', `${FRONT}aˆ`, `${A}# X`, `${FRONT}# X`],
    ['then Enter leaves the front matter', `${FRONT}aˆ`, `${A}\nX`, `${FRONT}X`],
  ])('%s', (_, ...given) => expectKeys(...given))

  test.each(['Fresh', '# A\n\n- b'])('then a paste of %j replaces the body, and undo gives it back', (text) => {
    const page = write(`${FRONT}aˆ\n\nb`).type(A).paste(text)
    expect(page.markdown.trimEnd()).toBe(FRONT + text)
    expect(page.run('undo').markdown).toBe(`${FRONT}a\n\nb`)
  })

  test('then a command acts on the body', () => {
    expect(write(`${FRONT}aˆ\n\nb`).type(A).run('toggleBulletList').markdown).toBe(`${FRONT}- a\n- b`)
  })
})

describe('Backspace at the start of the body stays out of the front matter', () => {
  test.each([
    ['ˆa', `${B}${B}${B}X`, 'Xa'],
    ['ˆa', '⟨Mod-Backspace⟩⟨Mod-Backspace⟩X', 'Xa'],
    ['# ˆa', `${B}${B}${B}X`, 'Xa'],
    ['aˆ\n\nb', `${B}${B}${B}X`, 'Xb'],
    ['***\n\nˆb', `${B}${B}${B}X`, 'Xb'],
    [code('ˆa'), `${B}${B}X`, code('Xa')],
  ])('%j and %j', (before, keys, after) => expectKeys(FRONT + before, keys, FRONT + after))
})
