import { describe, expect, test } from 'vitest'
import { edited, opened } from '../../kit/tests/edit.ts'

const NUMBERS = Array.from({ length: 60 }, (_, n) => n)

/** Every saved byte is compared, so opening the result again adds something only at the ends and in the middle. */
const reopening = (n) => ({ reopens: [0, 1, 30, 59].includes(n) })

/** Builds each container from the words of its children. The odd spacing reveals any byte that was rewritten. */
const CONTAINERS = {
  list: { child: 'listItem', write: (words) => words.map((word) => `*   ${word}`).join('\n') },
  'loose list': { child: 'listItem', write: (words) => words.map((word) => `+ ${word}`).join('\n\n') },
  'numbered list': { child: 'listItem', write: (words) => words.map((word, n) => `${n + 1}. ${word}`).join('\n') },
  'list of ones': { child: 'listItem', write: (words) => words.map((word) => `1) ${word}`).join('\n') },
  '<Table>': {
    child: 'tableRow',
    write: ([head, ...rows]) =>
      `<Table>\n<thead>\n<tr><th>${head}</th></tr>\n</thead>\n<tbody>\n${rows.map((word) => ` <tr><td>${word}</td></tr>\n`).join('')}</tbody>\n</Table>`,
  },
  quote: { child: 'paragraph', write: (words) => words.map((word) => `>  ${word}`).join('\n>\n') },
  component: { child: 'paragraph', write: (words) => `<A b='c'>\n  ${words.join('\n\n  ')}\n</A>` },
  table: {
    child: 'tableRow',
    write: ([head, ...rows]) => [`|${head}  |`, '|--|', ...rows.map((word) => `|${word}  |`)].join('\n'),
  },
}

describe.each(Object.entries(CONTAINERS))('in a long %s', (_, { child, write }) => {
  const words = NUMBERS.map((n) => `the word${n}x and more of them`)
  const page = (each) => `${write(each)}\n`

  test('a letter is the only change, whichever child it is in', () => {
    const saved = opened(page(words))
    for (const n of NUMBERS) {
      const typed = words.with(n, words[n].replace('x', 'xQ'))
      expect(saved((edit) => edit.type(`word${n}x`, 'Q'), reopening(n))).toBe(page(typed))
    }
  })

  test('a child that is deleted is the only change', () => {
    const saved = opened(page(words))
    for (const n of NUMBERS.slice(1))
      expect(saved((edit) => edit.remove(child, n), reopening(n))).toBe(page(words.toSpliced(n, 1)))
  })

  test('two edits far apart are both kept', () => {
    const saved = edited(page(words), (edit) => edit.type('word14x', 'Q').remove(child, 45))
    expect(saved).toBe(page(words.toSpliced(45, 1)).replace('word14x', 'word14xQ'))
  })
})
