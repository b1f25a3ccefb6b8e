import { describe, expect, test } from 'vitest'
import { mergeMarkdown } from './index.ts'

const TABLE = '| A | B |\n| --- | --- |\n| one | two |\n| three | four |\n'
const WIDER = '| A | N | B |\n| --- | --- | --- |\n| one | x | two |\n| three | y | four |\n'
const [ONE, TWO, END] = ['One two.', 'Three four.', 'End it.']
const page = (...blocks) => `${blocks.join('\n\n')}\n`

describe('both sides are taken', () => {
  test.each([
    ['words on one line', 'a b c\n', 'a x b c\n', 'a b c y\n', 'a x b c y\n'],
    ['the same change', 'a b c\n', 'a x b c\n', 'a x b c y\n', 'a x b c y\n'],
    ['a bold and a word in it', 'a b c d\n', '**a b c** d\n', 'a b x c d\n', '**a b x c** d\n'],
    ['a quote and a word at its start', 'the heat\n', '> the heat\n', 'Mind the heat\n', '> Mind the heat\n'],
    [
      'a wrap and a word at its end',
      'the heat\n',
      '<Box>\n  the heat\n</Box>\n',
      'the heat rises\n',
      '<Box>\n  the heat rises\n</Box>\n',
    ],
    [
      'two props',
      '<Card title="A" href="/a" />\n',
      '<Card title="B" href="/a" />\n',
      '<Card title="A" href="/b" />\n',
      '<Card title="B" href="/b" />\n',
    ],
    [
      'a move and a word',
      page(ONE, TWO, END),
      page(TWO, END, ONE),
      page('One more two.', TWO, END),
      page(TWO, END, 'One more two.'),
    ],
    [
      'a move and a bold',
      page(ONE, TWO, END),
      page(TWO, END, ONE),
      page('**One** two.', TWO, END),
      page(TWO, END, '**One** two.'),
    ],
    ['a new block and a word after it', page(ONE), page('New.', ONE), page(`So ${ONE}`), page('New.', `So ${ONE}`)],
    ['a new block and a word before it', page(ONE), page(ONE, 'New.'), page(`${ONE} So`), page(`${ONE} So`, 'New.')],
    ['the same block, and one more', page(ONE), page(ONE, END), page(ONE, TWO, END), page(ONE, TWO, END)],
    ['a removed block, and a word removed from it', page(ONE, END), page(END), page('One.', END), page(END)],
    ['a column and a cell', TABLE, WIDER, TABLE.replace('four', 'five'), WIDER.replace('four', 'five')],
    ['other line endings and a new block', 'a\n\nb\n', 'a\r\n\r\nb\r\n', 'a\n\nc\n\nb\n', 'a\r\n\r\nc\r\n\r\nb\r\n'],
    [
      'two new keys',
      '---\ntitle: A\nb: 1\n---\n',
      '---\ntitle: A\nicon: x\nb: 1\n---\n',
      '---\ntitle: A\nb: 1\nc: 2\n---\n',
      '---\ntitle: A\nicon: x\nb: 1\nc: 2\n---\n',
    ],
    ['other bullets and a new item', '- a\n- b\n', '* a\n* b\n', '- a\n- b\n- c\n', '- a\n- b\n- c\n'],
    [
      'a new section and a paragraph before it',
      page('# A', ONE),
      page('# A', ONE, '# B', TWO),
      page('# A', ONE, END),
      page('# A', ONE, END, '# B', TWO),
    ],
    ['other markers, and a removed emphasis', '*a* b\n', '_a_ b\n', 'a b\n', 'a b\n'],
  ])('%s', (_, base, one, other, text) => {
    expect(mergeMarkdown(base, one, other)).toEqual({ text, conflicts: [] })
    expect(mergeMarkdown(base, other, one)).toEqual({ text, conflicts: [] })
  })

  test('keys that were added at one place both stay', () => {
    const [base, ours, theirs, text] = ['', 'icon: x\n', 'hidden: true\n', 'icon: x\nhidden: true\n'].map(
      (keys) => `---\ntitle: A\n${keys}---\n`,
    )
    expect(mergeMarkdown(base, ours, theirs)).toEqual({ text, conflicts: [] })
  })

  test('blocks that were added at one place both stay, ours first', () => {
    expect(mergeMarkdown('- a\n', '- a\n- b\n', '- a\n- c\n')).toEqual({ text: '- a\n- b\n- c\n', conflicts: [] })
  })
})

describe('in a conflict the text has ours, and taking theirs gives their page', () => {
  test.each([
    ['one word', 'The limit is forty.\n', 'The limit is ninety.\n', 'The limit is seventy.\n'],
    ['a block’s only word', 'one\n', 'oneA\n', 'oneAB\n'],
    ['two words at one place', 'a b\n', 'a x b\n', 'a y b\n'],
    ['a removed block, and words added to its end', page(ONE, END), page(END), page(`${ONE} More`, END)],
    ['two versions of a new block', page(ONE), page(ONE, 'Fire it for six hours.'), page(ONE, 'Fire it for six days.')],
    ['two parts of a number', 'Up to 1.5 GB\n', 'Up to 2.5 GB\n', 'Up to 1.8 GB\n'],
    ['two parts of an address', '[a](/v1/keys)\n', '[a](/v2/keys)\n', '[a](/v1/tokens)\n'],
    [
      'two last columns',
      '| a |\n| - |\n| b |\n',
      '| a | x |\n| - | - |\n| b | x |\n',
      '| a | y |\n| - | - |\n| b | y |\n',
    ],
    [
      'quotes, and a quote',
      '---\nexcerpt: All about keys\n---\n',
      "---\nexcerpt: 'All about keys'\n---\n",
      "---\nexcerpt: All about Bo's keys\n---\n",
    ],
    [
      'one new key twice',
      '---\na: 1\nb: 2\n---\n',
      '---\nicon: x\na: 1\nb: 2\n---\n',
      '---\na: 1\nb: 2\nicon: y\n---\n',
    ],
    [
      'two notes with one label',
      'One. Two.\n',
      'One.[^1] Two.\n\n[^1]: Ours\n',
      'One. Two.[^1]\n\n[^1]: Theirs says more\n',
    ],
    [
      'a removed section, and a block added to it',
      page('# A', ONE, '# B', TWO),
      page('# A', ONE),
      page('# A', ONE, '# B', TWO, END),
    ],
    ['formats that cross', 'a b c d\n', '**a b** c d\n', 'a *b c* d\n'],
    ['a column and a row', TABLE, WIDER, `${TABLE}| five | six |\n`],
    [
      'a block moved to two places',
      page(ONE, TWO, END, 'x', 'y'),
      page(TWO, END, ONE, 'x', 'y'),
      page(TWO, END, 'x', 'y', ONE),
    ],
  ])('%s', (_, base, one, other) => {
    for (const [ours, theirs] of [
      [one, other],
      [other, one],
    ]) {
      const { text, conflicts } = mergeMarkdown(base, ours, theirs)
      expect(text).toBe(ours)
      for (const conflict of conflicts) expect(text.slice(conflict.from, conflict.to)).toBe(conflict.ours)
      const taken = conflicts.reduceRight(
        (rest, { from, to, theirs: insert }) => rest.slice(0, from) + insert + rest.slice(to),
        text,
      )
      expect(taken).toBe(theirs)
    }
  })

  test('it holds whole words, and the other changes are still made', () => {
    expect(mergeMarkdown('It is forty, or so.\n', 'It is ninety, or so.\n', 'It is seventy, or more.\n')).toEqual({
      text: 'It is ninety, or more.\n',
      conflicts: [{ from: 6, to: 12, ours: 'ninety', theirs: 'seventy' }],
    })
  })
})
