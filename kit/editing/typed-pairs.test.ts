// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { expectKeys, write } from '../../e2e/editing/typist.ts'

const [L, R] = ['⟨ArrowLeft⟩', '⟨ArrowRight⟩']

test.each([
  ['', `Set \`\`${L}limit${R} now`, 'Set `limit` now'],
  ['', `a ****${L}${L}b${R}${R} c`, 'a **b** c'],
  ['', `a **${L}b${R} c`, 'a *b* c'],
  ['', `a ~~~~${L}${L}b${R}${R} c`, 'a ~~b~~ c'],
  ['', `a \`\`${L}b_c_ *d*${R} e`, 'a `b_c_ *d*` e'],
  ['', `a []()${L}${L}${L}b${R}${R}/c${R} d`, 'a [b](/c) d'],
  ['', `a \`\`${L}b${L}${L}X `, 'a X `b`'],
  ['a bˆ c', `\`${L}${L}\``, 'a `b` c'],
  ['a bˆ c', `**${L}${L}${L}**`, 'a **b** c'],
  ['a ˆb c', `\`${R}\``, 'a `b` c'],
  ['a \\*bˆ\\* c', `X${R}${R}`, 'a \\*bX\\* c'],
  ['a \\*bˆ\\* c', `)${R}${R}`, 'a \\*b)\\* c'],
])('%j and %j', expectKeys)

test.each([
  ['', `2**4${L}${L}3${R}${R}`, 'paragraph("2*3*4")'],
  ['', `a \`b\`⟨Backspace⟩${L}${R}`, 'paragraph("a `b`")'],
  ['a bˆ', `\`${L}${L}\`⟨Backspace⟩`, 'paragraph("a `b`")'],
  ['ˆpress the \\` key', '`a` ', 'paragraph(code("a"), " press the ` key")'],
])('%j and %j leave text as it is', (before, keys, tree) => expect(write(before).type(keys).tree).toBe(tree))
