// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { merged, retypes, runs, twoWriters, types } from './writers.ts'

describe('edits at the same time', () => {
  test('in one paragraph change only their own letters', () =>
    expect(merged('Title\r\n===\r\n\r\n__one__ two\r\n', types('on', 'X'), types('two', '!'))).toBe(
      'Title\r\n===\r\n\r\n__onXe__ two!\r\n',
    ))

  test.each([
    ['a heading', runs('Some', 'toggleHeading', { level: 2 }), '## Some new text\n'],
    ['a heading in the source', retypes('Some', '# Some'), '# Some new text\n'],
    ['two lines', runs('So', 'setHardBreak'), /^So.*\n?me new text\n$/],
    ['one with a variable', runs('So', 'insertVariable', { name: 'a' }), 'So{user.a}me new text\n'],
    ['two paragraphs', runs('So', 'splitBlock'), 'So\n\nme new text\n'],
  ])('keep text typed in a paragraph that becomes %s', (_, change, expected) =>
    expect(merged('Some text\n', change, types('Some', ' new'))).toMatch(expected),
  )

  test.each([
    ['wrapped', 'toggleBulletList', 'First\n\n- Some newtext\n'],
    ['moved', 'moveBlockUp', 'Some newtext\n\nFirst\n'],
    ['deleted', 'deleteBlock', 'First\n\nnew\n'],
  ])('keep text typed in a paragraph that is %s', (_, command, expected) =>
    expect(merged('First\n\nSome text\n', runs('Some', command), types('Some ', 'new'))).toMatch(expected),
  )

  test('keep text typed in a list that changes its kind', () =>
    expect(merged('- a\n- b\n', runs('a', 'toggleOrderedList'), types('b', '!'))).toBe('1. a\n2. b!\n'))

  test('keep text typed in a row that is deleted', () =>
    expect(merged('| a |\n| - |\n| b |\n', runs('b', 'deleteRow'), types('b', 'new'))).toContain('| new |'))

  test('to a row and a column keep both', () => {
    const addRow = (writer) => writer.after('c').run.addRowAfter() && writer.retype(/\|\s+\|\s+\|\n$/, '| x | y |\n')
    const addColumn = (writer) => writer.after('b').run.addColumnAfter() && writer.retype(/b \|\s+\|/, 'b | z |')
    expect(merged('| a | b |\n| - | - |\n| c | d |\n', addRow, addColumn).match(/\w/g).join('')).toBe('abzcdxy')
  })

  test('that each delete one of two items leave no list', () =>
    expect(merged('Top\n\n- a\n- b\n', runs('a', 'deleteBlock'), runs('b', 'deleteBlock'))).toBe('Top\n'))

  test('that each add front matter keep both texts', () => {
    const add = (yaml) => retypes('Body', `---\n${yaml}\n---\n\nBody`)
    expect(merged('Body\n', add('a: 1'), add('b: 2'))).toMatch(/^---\na: 1\n---\n[^]*b: 2[^]*Body\n$/)
  })

  test('to two attributes of one image make one image', () =>
    expect(merged('![a](b.png)\n', retypes('[a]', '[new]'), retypes('b.png', 'c.png'))).toBe('![new](c.png)\n'))

  test("in a magic block's table and a component keep the rest of both", () => {
    const table = '[block:parameters]\n{"data":{"h-0":"Key","0-0":"id"},"cols":1,"rows":1,"x":[1]}\n[/block]\n'
    const page = `${table}\n<Card  title='a' n={1}>\n    Body\n</Card>\n`
    expect(merged(page, types('id', 's'), types('Body', '!'))).toBe(
      page.replace('"id', '"ids').replace('Body', 'Body!'),
    )
  })

  test('at one place do not interleave where letters repeat', () => {
    const { ann, ben, meet } = twoWriters('>x\n')
    ann.after('x').type('ab')
    ben.after('x').type('cd')
    meet()
    ann.type('c1')
    ben.type('2')
    expect(meet()).toBe('>xabc1cd2\n')
  })
})

describe('marks on inline nodes', () => {
  test('arrive when they are set and unset', () => {
    const { ann, meet } = twoWriters('![a](b.png) {user.name}\n')
    ann.editor.chain().setTextSelection({ from: 1, to: 2 }).setLink({ href: '/c' }).run()
    ann.editor.chain().setTextSelection({ from: 3, to: 4 }).toggleBold().run()
    expect(meet()).toBe('[![a](b.png)](/c) **{user.name}**\n')
    ann.run.toggleBold()
    expect(meet()).toBe('[![a](b.png)](/c) {user.name}\n')
  })
})

describe('the source', () => {
  test('is shared when only the spelling changes', () =>
    expect(merged('*a*\n\nb\n', retypes('*a*', '_a_'), types('b', '!'))).toBe('_a_\n\nb!\n'))

  test('stays as it is being typed', () =>
    expect(merged('a\n\nb\n', retypes('a', 'a **bo  \n\n'), types('b', '!'))).toBe('a **bo  \n\n\n\nb!\n'))

  test('does not double an edit that two writers both wrote into it', () => {
    const { ann, ben, meet } = twoWriters('+ a\n\nb\n\nc\n')
    ann.after('a').type(' more')
    meet()
    ann.retype('b', '_b_')
    ben.retype('c', '__c__')
    expect(meet()).toBe('+ a more\n\n_b_\n\n__c__\n')
  })

  test("is edited without taking another writer's last space or new paragraph", () => {
    const { ann, ben, meet } = twoWriters('one\n\ntwo\n')
    ann.after('one').type(' ')
    meet()
    ben.retype('two', 'two!').retype('one', 'One')
    meet()
    ann.type('more').run.splitBlock()
    meet()
    ben.retype('two', 'Two')
    meet()
    ann.type('new')
    expect(meet()).toBe('One more\n\nnew\n\nTwo!\n')
  })
})

describe('the caret', () => {
  test.each([
    ['text is typed before it', types('Some', ' new'), 'Some new te|xt here\n'],
    ['its paragraph is wrapped', runs('Some', 'toggleBlockquote'), '> Some te|xt here\n'],
    ['its paragraph is split', runs('Some t', 'splitBlock'), 'Some t\n\ne|xt here\n'],
    ['the letter before it is deleted', retypes('text', 'txt'), 'Some t|xt here\n'],
    ['a block is added above', retypes('Some', 'Some text\n\nSome'), 'Some text\n\nSome te|xt here\n'],
  ])('stays with its letters when %s', (_, change, expected) => {
    const { ann, ben, meet } = twoWriters('Some text here\n')
    ben.after(' te')
    change(ann)
    meet()
    ben.type('Q')
    expect(meet()).toBe(expected.replace('|', 'Q'))
  })
})

describe('undo', () => {
  test("takes back only one's own edits, and redo brings them back", () => {
    const { ann, ben, meet } = twoWriters('one two\n')
    ann.after('one').type('A')
    meet()
    ben.after('two').type('B')
    meet()
    ann.run.undo()
    expect(meet()).toBe('one twoB\n')
    expect(ann.run.undo()).toBe(false)
    ann.run.redo()
    expect(meet()).toBe('oneA twoB\n')
  })

  test('of a new block leaves what another wrote in it', () => {
    const { ann, ben, meet } = twoWriters('Top\n')
    ann.retype('Top', 'Top\n\n> ### mine')
    meet()
    ben.after('mine').type('yours')
    meet()
    ann.run.undo()
    expect(meet()).toBe('Top\n\n> ### yours\n')
  })

  test('gives back the opened bytes after a change of spelling and a deleted block', () => {
    const { ann, meet } = twoWriters('*a*\n\n+  b\n')
    ann.retype('*a*', '_a_').after('b').run.deleteBlock()
    while (ann.run.undo());
    expect(meet()).toBe('*a*\n\n+  b\n')
  })

  test('takes a command apart from the typing on each side of it', () => {
    const { ann } = twoWriters('one\n\ntwo\n')
    ann.after('two').type('A').run.moveBlockUp()
    ann.type('B').run.undo()
    expect(ann.markdown).toBe('twoA\n\none\n')
    ann.run.undo()
    expect(ann.markdown).toBe('one\n\ntwoA\n')
  })

  test('puts the caret back where the edit was', () => {
    const { ann } = twoWriters('one\n\ntwo\n')
    ann.after('on').type('A').after('two').run.undo()
    expect(ann.type('B').markdown).toBe('onBe\n\ntwo\n')
  })
})
