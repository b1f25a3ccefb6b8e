// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'
import { edited } from '../../kit/tests/edit.ts'

const magic = (type, json) => `[block:${type}]\n${JSON.stringify(json)}\n[/block]\n`
const table = (hidden) => magic('parameters', { data: { 'h-0': 'A', '0-0': 'b', ...hidden }, cols: 1, rows: 1 })
const IMAGES = magic('image', { images: [{ image: ['a.png'] }, { image: ['b.png'], caption: 'B' }] })
const OTHER_IMAGE = '{/* {"images":[{"image":["b.png"],"caption":"B"}]} */}'

test.each([
  [table({ '0-1': 'c */} d', '1-0': '' }), '| A |\n| :- |\n| b |\n\n{/* {"data":{"0-1":"c *\\/} d"}} */}\n'],
  [IMAGES, `![](a.png)\n\n${OTHER_IMAGE}\n`],
  [table({ '0-1': '' }), '| A |\n| :- |\n| b |\n'],
  [magic('image', { images: [{ image: ['a.png', null, null, 512, '#000'] }] }), '![](a.png)\n'],
])('converting keeps what no reader sees, and nothing else, in a comment: %j', (source, converted) => {
  expect(write(source).run('convertMagicBlock', 0).markdown.replace(/ +\|/g, ' |')).toBe(converted)
})

test('so does an edit that outgrows the block', () => {
  expect(edited(IMAGES, (edit) => edit.set('image', { height: '20' }), { reopens: false })).toBe(
    `<Image src="a.png" height="20" />\n\n${OTHER_IMAGE}\n`,
  )
  expect(edited(table({ '0-1': 'c' }), (edit) => edit.add('paragraph', 1, '- x'), { reopens: false })).toMatch(
    /^<Table[^]*<\/Table>\n\n\{\/\* \{"data":\{"0-1":"c"\}\} \*\/\}\n$/,
  )
})
