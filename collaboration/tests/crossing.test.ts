// @vitest-environment happy-dom
// Two writers change the same blocks before hearing of each other. Each case is tried both ways round, since Yjs breaks
// ties by client id.
import { describe, expect, test } from 'vitest'
import { encodeStateAsUpdate, encodeStateVector } from 'yjs'
import { merged, retypes, runs, twoWriters, types } from './writers.ts'

const all =
  (...edits) =>
  (writer) =>
    edits.forEach((edit) => edit(writer))
const enter =
  (after, text = '') =>
  (writer) =>
    writer.after(after).key('Enter').type(text)
const backspace = (before) => (writer) => writer.before(before).key('Backspace')
const replaces = (old, text) => (writer) => writer.select(old).type(text)
const marks =
  (text, command, ...values) =>
  (writer) =>
    writer.select(text).run[command](...values)
const quotes = (at) => runs(at, 'toggleBlockquote')
const lists = (at) => runs(at, 'toggleBulletList')
const movesUp = (at) => runs(at, 'moveBlockUp')

/** Each expected value is the text, or the texts of which either writer's may win. */
function cases(rows) {
  test.each(rows)('%s', (_, page, first, second, ...expected) => {
    for (const text of [merged(page, first, second), merged(page, second, first)]) {
      if (expected.length > 1) expect(expected).toContain(text)
      else expect(text).toBe(expected[0])
    }
  })
}

const HEAT = 'Lead\n\nMind the heat.\n'
const THREE = 'One a\n\nTwo b\n\nThree c\n'

// prettier-ignore
describe('splits and joins', () => cases([
  ['two splits', 'Wedge it. Centre it. Pull the walls up.\n', enter('Wedge it.'), enter('Centre it.'), 'Wedge it.\n\nCentre it.\n\nPull the walls up.\n'],
  ['one split, made twice', 'One. Two.\n', enter('One.'), enter('One.'), 'One.\n\nTwo.\n'],
  ['a split, and typing in each half', 'ab cd\n', enter('ab'), all(types('a', 'X'), types('c', 'Y')), 'aXb\n\ncYd\n'],
  ['a new paragraph, and typing at the end of the old', 'One\n', enter('One', 'Two'), types('One', ' more'), 'One more\n\nTwo\n'],
  ['a join, and typing in the second block', THREE, backspace('Two'), types('Two', ' new'), 'One aTwo new b\n\nThree c\n'],
  ['one join, made twice', THREE, backspace('Two'), backspace('Two'), 'One aTwo b\n\nThree c\n'],
  ['two joins', THREE, backspace('Two'), backspace('Three'), 'One aTwo bThree c\n'],
  ['a join, and a split of the first block', THREE, backspace('Two'), enter('One'), 'One\n\naTwo b\n\nThree c\n'],
  ['a join to a block that is deleted', '# Top\n\nOne\n\nTwo\n', backspace('Two'), runs('One', 'deleteBlock'), '# Top\n\nTwo\n'],
]))

// prettier-ignore
describe('wraps and lifts', () => cases([
  ['a quote and a list', HEAT, quotes('Mind'), lists('Mind'), 'Lead\n\n> Mind the heat.\n', 'Lead\n\n- Mind the heat.\n'],
  ['a quote, made twice', HEAT, quotes('Mind'), quotes('Mind'), 'Lead\n\n> Mind the heat.\n'],
  ['a quote, and typing', HEAT, quotes('Mind'), types('the ', 'great '), 'Lead\n\n> Mind the great heat.\n'],
  ['a quote, and a split', HEAT, quotes('Mind'), enter('Mind'), 'Lead\n\n> Mind\n>\n> the heat.\n'],
  ['a quote and a heading', HEAT, quotes('Mind'), runs('Mind', 'toggleHeading', { level: 2 }), 'Lead\n\n> ## Mind the heat.\n'],
  ['code, and typing', HEAT, runs('Mind', 'toggleCodeBlock'), types('the ', 'great '), 'Lead\n\n```\nMind the great heat.\n```\n'],
  ['a list of each of two neighbours', THREE, lists('One'), lists('Two'), '- One a\n- Two b\n\nThree c\n'],
  ['a lifted item, and typing in it', '- a\n- b\n- c\n', lists('b'), types('b', '!'), '- a\n\nb!\n\n- c\n'],
  ['a lifted item, and a new one below', '- a\n- b\n- c\n', lists('b'), enter('c', 'd'), '- a\n\nb\n\n- c\n- d\n'],
  ['an indented item, and typing in it', '- a\n- b\n', runs('b', 'indentItem'), types('b', '!'), '- a\n  - b!\n'],
  ['a last item, and a block after the list', '- a\n\n# End\n', enter('a', 'b'), retypes('# End', 'Text\n\n# End'), '- a\n- b\n\nText\n\n# End\n'],
  ['a last block in a component, and one after it', '<Card>\n  a\n</Card>\n', enter('a', 'b'), retypes(/$/, '\nAfter\n'), '<Card>\n  a\n\n  b\n</Card>\n\nAfter\n'],
  ['a first block in a quote, and one before it', 'Top\n\n> a\n', retypes('> a', '> first\n>\n> a'), enter('Top', 'Before'), 'Top\n\nBefore\n\n> first\n>\n> a\n'],
]))

// prettier-ignore
describe('moves', () => cases([
  ['a move, and the other block deleted', 'Opens the vent on this kiln.\n\nCloses the vent on this kiln.\n', movesUp('Closes'), runs('Opens', 'deleteBlock'), 'Closes the vent on this kiln.\n'],
  ['a move, and typing in both blocks', THREE, movesUp('Two'), all(types('One', '1'), types('Two', '2')), 'Two2 b\n\nOne1 a\n\nThree c\n'],
  ['one move, made twice', THREE, movesUp('Two'), movesUp('Two'), 'Two b\n\nOne a\n\nThree c\n'],
  ['a move, and a split of each block', THREE, movesUp('Two'), all(enter('One'), enter('Two')), 'Two\n\nb\n\nOne\n\na\n\nThree c\n'],
  ['a move in the source, and typing', THREE, retypes(THREE, 'Three c\n\nOne a\n\nTwo b\n'), types('Three', '3'), 'Three3 c\n\nOne a\n\nTwo b\n'],
  ['a moved item, and typing in it', '- a\n- b\n', movesUp('b'), all(types('a', '1'), types('b', '2')), '- b2\n- a1\n'],
  ['a move, and a heading', THREE, movesUp('Two'), runs('Two', 'toggleHeading', { level: 1 }), '# Two b\n\nOne a\n\nThree c\n'],
]))

const LIMIT = 'The limit is forty pieces.\n'
const both = (a, b) => [`The limit is ${a}${b} pieces.\n`, `The limit is ${b}${a} pieces.\n`]

// prettier-ignore
describe('words', () => cases([
  ['typed over', LIMIT, replaces('forty', 'ninety'), replaces('forty', 'seventy'), ...both('ninety', 'seventy')],
  ['typed over, with the same first letter', LIMIT, replaces('forty', 'fifty'), replaces('forty', 'four'), ...both('fifty', 'four')],
  ['replaced in the source', LIMIT, retypes('forty', 'ninety'), retypes('forty', 'seventy'), ...both('ninety', 'seventy')],
  ['replaced in the source, a key at a time', LIMIT, all(retypes('forty', 'f'), retypes(' f ', ' fifty ')), retypes('forty', 'six'), ...both('fifty', 'six')],
  ['rewritten phrases', LIMIT, retypes('forty pieces', 'nine pots'), retypes('forty pieces', 'ten cups'), 'The limit is nine potsten cups.\n', 'The limit is ten cupsnine pots.\n'],
  ['replaced, with typing on both sides', LIMIT, replaces('forty', 'ninety'), all(types('is ', 'only '), types('forty', ' small')), 'The limit is only ninety small pieces.\n'],
]))

// prettier-ignore
describe('marks', () => cases([
  ['bold, and typing within it', HEAT, marks('Mind the heat', 'toggleBold'), types('the ', 'great '), 'Lead\n\n**Mind the great heat**.\n'],
  ['a link, and typing within it', HEAT, marks('the heat', 'setLink', { href: '/a' }), types('the ', 'great '), 'Lead\n\nMind [the great heat](/a).\n'],
  ['bold taken off, and typing within it', '**Mind the heat**\n', marks('Mind the heat', 'toggleBold'), types('the ', 'great '), 'Mind the great heat\n'],
  ['bold on two words, with one between', 'a b c\n', marks('a', 'toggleBold'), marks('c', 'toggleBold'), '**a** b **c**\n'],
  ['bold, and a split within it', 'one two\n', marks('one two', 'toggleBold'), enter('one'), '**one**\n\n**two**\n'],
  ["a link's address and its title", '[a](/b "c")\n', retypes('/b', '/new'), retypes('"c"', '"d"'), '[a](/new "d")\n'],
]))

const CARD = '<Card title="Old" href="/a">\n  Body\n</Card>\n'
const MAGIC = '[block:callout]\n{"type":"info","title":"Note","body":"Mind the heat."}\n[/block]\n'

// prettier-ignore
describe('attributes', () => cases([
  ['two props', CARD, retypes('Old', 'New'), retypes('/a', '/b'), '<Card title="New" href="/b">\n  Body\n</Card>\n'],
  ['a prop deleted, and one changed', CARD, retypes(' title="Old"', ''), retypes('/a', '/b'), '<Card href="/b">\n  Body\n</Card>\n'],
  ['a prop, and a new first block', CARD, retypes('Old', 'New'), retypes('Body', 'First\n\n  Body'), '<Card title="New" href="/a">\n  First\n\n  Body\n</Card>\n'],
  ['two props of an empty component', '<Card a="1" b="2" />\n', retypes('1', '3'), retypes('2', '4'), '<Card a="3" b="4" />\n'],
  ['two lines of front matter', '---\ntitle: A\nslug: b\n---\n\nText\n', types('title: A', 'n'), types('slug: b', 'c'), '---\ntitle: An\nslug: bc\n---\n\nText\n'],
  ["a magic block's title and body", MAGIC, types('Note', 's'), types('the ', 'great '), MAGIC.replace('Note', 'Notes').replace('heat', 'great heat')],
]))

describe('tables', () => {
  const TABLE = '| a | b |\n| - | - |\n| c | d |\n| e | f |\n'
  const grid = (text) =>
    text
      .trim()
      .split('\n')
      .toSpliced(1, 1)
      .map((row) =>
        row
          .split('|')
          .slice(1, -1)
          .map((cell) => cell.trim() || '_')
          .join(''),
      )
      .join(' ')
  /** Runs a command in a cell, and types into the cell that many cells further on. */
  const adds = (at, command, text) => (writer) => {
    runs(at, command)(writer)
    let pos
    writer.editor.state.doc.descendants(
      (node, start) => void (pos ??= node.isTextblock && !node.content.size ? start : undefined),
    )
    writer.run.setTextSelection(pos + 1)
    writer.type(text)
  }

  test.each([
    [
      'a row, and a column in the middle',
      adds('c', 'addRowAfter', 'R'),
      adds('a', 'addColumnAfter', 'C'),
      'aCb c_d R__ e_f',
    ],
    ['a row, and a last column', adds('c', 'addRowAfter', 'R'), adds('b', 'addColumnAfter', 'C'), 'abC cd_ R__ ef_'],
    ['a row, and a first column', adds('c', 'addRowAfter', 'R'), adds('a', 'addColumnBefore', 'C'), 'Cab _cd _R_ _ef'],
    ['two columns', adds('a', 'addColumnAfter', 'X'), adds('b', 'addColumnAfter', 'Y'), 'aXbY c_d_ e_f_'],
    ['two rows', adds('c', 'addRowAfter', 'X'), adds('e', 'addRowAfter', 'Y'), 'ab cd X_ ef Y_'],
    ['a row, and a column deleted', adds('c', 'addRowAfter', 'R'), runs('b', 'deleteColumn'), 'a c R e'],
    ['a column, and a row deleted', adds('a', 'addColumnAfter', 'C'), runs('c', 'deleteRow'), 'aCb e_f'],
    ['typing in a column that is deleted', types('d', '!'), runs('b', 'deleteColumn'), 'a_ c! e_'],
  ])('%s', (_, first, second, expected) =>
    expect([merged(TABLE, first, second), merged(TABLE, second, first)].map(grid)).toEqual([expected, expected]),
  )

  test('a cell that a merge added can be typed in by both', () => {
    const { ann, ben, meet } = twoWriters(TABLE)
    adds('c', 'addRowAfter', 'R')(ann)
    adds('b', 'addColumnAfter', 'C')(ben)
    meet()
    for (const writer of [ann, ben])
      writer
        .after('R')
        .key('Tab')
        .key('Tab')
        .type(writer === ann ? 'X' : 'Y')
    expect(meet().match(/[XY]/g).sort()).toEqual(['X', 'Y'])
    expect(ann.editor.state.doc.firstChild.children.map((row) => row.childCount)).toEqual([3, 3, 3, 3])
  })
})

describe('a fence that is typed in raw mode', () => {
  const blocks = Array.from({ length: 40 }, (_, n) => `Paragraph ${n} has **bold** and a [link](/to/${n}).`)
  const PAGE = `Lead\n\n${blocks.join('\n\n')}\n\n![a](b.png)\n\n---\n\n- one\n- two\n\n| a |   |\n| - | - |\n| b | c |\n`
  const fence = (code) => `\n\n\`\`\`js\n${code}\n\`\`\``
  const typesFence = (after, code) => (writer) => writer.typeRaw(after, fence(code))
  const withFence = (text, after, code) => text.replace(after, after + fence(code))

  test('by two writers leaves the rest of the page once', () =>
    expect(merged(PAGE, typesFence('Lead', 'a()'), typesFence('/to/9).', 'b()'))).toBe(
      withFence(withFence(PAGE, 'Lead', 'a()'), '/to/9).', 'b()'),
    ))

  test("leaves another writer's edits further down in place", () => {
    const edit = all(
      types('Paragraph 30', ' now'),
      types('two', '!'),
      retypes('![a]', '![alt]'),
      runs('Paragraph 5', 'toggleHeading', { level: 2 }),
    )
    const edited = PAGE.replace('h 30', 'h 30 now')
      .replace('two', 'two!')
      .replace('![a]', '![alt]')
      .replace('Paragraph 5', '## Paragraph 5')
    expect(merged(PAGE, typesFence('Lead', 'a()'), edit)).toBe(withFence(edited, 'Lead', 'a()'))
  })

  test.each([
    ['other fences, which it turns inside out', '```\n> A quote\n>\n> **in** code\n```'],
    ['indented code and emoji', '    :smile: :owl:\n\nSo: :smile: :owl:'],
    ['a magic block', '[block:code]\n{"codes":[{"code":"a = {\\n  b\\n}","language":"js"}]}\n[/block]'],
  ])('by two writers above %s leaves that as it was', (_, below) => {
    const page = `Lead\n\nSecond\n\nThird\n\n${below}\n\nEnd\n`
    expect(merged(page, typesFence('Lead', 'a()'), typesFence('Second', 'b()'))).toBe(
      withFence(withFence(page, 'Lead', 'a()'), 'Second', 'b()'),
    )
  })

  test('is undone and redone whole', () => {
    const { ann, meet } = twoWriters(PAGE)
    typesFence('Lead', 'a()')(ann)
    while (ann.run.undo());
    expect(meet()).toBe(PAGE)
    while (ann.run.redo());
    expect(meet()).toBe(withFence(PAGE, 'Lead', 'a()'))
  })

  test('does not send the rest of the page again', () => {
    const { ann } = twoWriters(PAGE)
    const before = encodeStateVector(ann.doc)
    typesFence('Lead', 'a()')(ann)
    expect(Buffer.from(encodeStateAsUpdate(ann.doc, before)).includes('Paragraph')).toBe(false)
  })
})

describe('undo', () => {
  test.each([
    ['a new paragraph', enter('One a', 'mine'), types('mine', 'yours'), 'One a\n\nyours\n\nTwo b\n'],
    ['a split', enter('One'), types(' a', '!'), 'One a!\n\nTwo b\n'],
    ['a wrap', quotes('Two'), types('Two', '!'), 'One a\n\nTwo! b\n'],
    ['a move', movesUp('Two'), types('Two', '!'), 'One a\n\nTwo! b\n'],
    ['a new table', retypes('Two', '| x |\n| - |\n\nTwo'), types('x', 'yours'), 'One a\n\n| yours |\n| - |\n\nTwo b\n'],
  ])('of %s leaves what another has typed in it', (_, edit, typing, expected) => {
    const { ann, ben, meet } = twoWriters('One a\n\nTwo b\n')
    edit(ann)
    meet()
    typing(ben)
    meet()
    while (ann.run.undo());
    expect(meet().replace(/-+/, '-')).toBe(expected)
  })

  test('by both writers of the same deletion brings the text back once', () => {
    const { ann, ben, meet } = twoWriters('One **two** three\n\n![a](b.png)\n')
    for (const writer of [ann, ben]) writer.retype('**two** ', '').retype('\n![a](b.png)\n', '')
    meet()
    for (const writer of [ann, ben]) while (writer.run.undo());
    expect(meet()).toBe('One **two** three\n\n![a](b.png)\n')
  })
})
