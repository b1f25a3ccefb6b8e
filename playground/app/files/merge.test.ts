import { expect, test } from 'vitest'
import { loadMerge, mapConflicts, settle } from './merge.ts'

/** `[` and `]` stand round each conflict. */
const marked = ({ text, conflicts }) =>
  conflicts.reduceRight((all, { from, to }) => `${all.slice(0, from)}[${all.slice(from, to)}]${all.slice(to)}`, text)

test.each([
  ['before it', 'All of one two three', 'All of one [two] three'],
  ['after it', 'one two three four', 'one [two] three four'],
  ['inside it', 'one twelve to three', 'one [twelve to] three'],
  ['at its end', 'one two! three', 'one [two]! three'],
  ['at its start', 'one (two three', 'one ([two] three'],
  ['on both sides', 'zero one two three four', 'zero one [two] three four'],
  ['that deletes it', 'one  three', 'one [] three'],
])('a conflict keeps its place through an edit %s', (_name, text, expected) => {
  expect(marked({ text, conflicts: mapConflicts([{ from: 4, to: 7 }], 'one two three', text) })).toBe(expected)
})

test('conflicts are settled in any order', async () => {
  const merge = await loadMerge()
  const merged = merge(
    'One a.\n\nTwo b.\n',
    { text: 'One mine.\n\nTwo own.\n', conflicts: [] },
    'One their.\n\nTwo z.\n',
  )
  expect(marked(merged)).toBe('One [mine].\n\nTwo [own].\n')
  const [first, second] = merged.conflicts
  expect(settle(settle(merged, first.id, 'theirs'), second.id, 'theirs')).toEqual({
    text: 'One their.\n\nTwo z.\n',
    conflicts: [],
  })
  expect(settle(settle(merged, second.id, 'theirs'), first.id, 'ours').text).toBe('One mine.\n\nTwo z.\n')
})

test('an open conflict outlives a change elsewhere on disk', async () => {
  const merge = await loadMerge()
  const merged = merge('Top\n\nOne a.\n', { text: 'Top\n\nOne mine.\n', conflicts: [] }, 'Top\n\nOne their.\n')
  const again = merge('Top\n\nOne their.\n', merged, 'Top of all\n\nOne their.\n')
  expect([marked(again), again.conflicts[0].theirs]).toEqual(['Top of all\n\nOne [mine].\n', 'their'])
})

test('a draft that has no base is asked about wherever it differs', async () => {
  const merged = (await loadMerge())(undefined, { text: 'Mine\nSame\n', conflicts: [] }, 'Old\nSame\nMore\n')
  expect([marked(merged), merged.conflicts.map(({ theirs }) => theirs)]).toEqual([
    '[Mine\n]Same\n[]',
    ['Old\n', 'More\n'],
  ])
})
