import { expect, test } from 'vitest'
import { anchorAt, locate } from '../../review/anchor.ts'
import { stack } from './margin.ts'
import { mapMark } from './marks.ts'
import { Places } from './places.ts'

/** A page with one thread, on the text between « and », in a pane whose positions are offsets. */
function open(marked) {
  let text = marked.replace(/[«»]/g, '')
  let anchor = anchorAt(text, marked.indexOf('«'), marked.indexOf('»') - 1)
  const pane = { marks: new Map(), markOf: (range) => ({ ...range }), rangeOf: (mark) => mark }
  const places = new Places()
  const page = {
    renewals: 0,
    replace(old, insert, { isWriters = true, after = '' } = {}) {
      const from = text.indexOf(after + old) + after.length
      const edit = { from, to: from + old.length, length: insert.length, isWriters, breaksLine: insert.includes('\n') }
      for (const mark of pane.marks.values()) mapMark(mark, edit)
      text = text.slice(0, from) + insert + text.slice(edit.to)
      return page
    },
    type: (after, insert) => page.replace('', insert, { after }),
    pause() {
      places.setThreads([{ id: 'a', anchor }], [pane])
      places.update(text, [pane], { mayRenew: true })
      for (const renewed of places.takeAnchors().values()) [anchor, page.renewals] = [renewed, page.renewals + 1]
      return page
    },
    show: (range) =>
      range ? `${text.slice(0, range.from)}«${text.slice(range.from, range.to)}»${text.slice(range.to)}` : text,
    shown: () => page.show(places.rangeOf('a')),
    reopened: () => page.show(locate(anchor, text)),
  }
  return page.pause()
}

const KEY = 'Keep «the key» safe.'
const HEAD = '| Name | Method | Signed |\n| --- | --- | --- |\n'
const ROWS = HEAD + '| a | GET | Yes |\n| b | «GET» | Yes |\n| c | GET | Yes |\n'

test.each([
  ['typing before it', KEY, (page) => page.type('Keep ', 'to '), 'Keep to «the key» safe.', 0],
  ['typing after it', KEY, (page) => page.type('key', ' very'), 'Keep «the key» very safe.', 0],
  ['typing in it', KEY, (page) => page.type('the ', 'API '), 'Keep «the API key» safe.', 1],
  [
    'typing over it',
    KEY,
    (page) => page.replace('the key', 'a').type(' a', 'll ').pause().type('all ', 'tokens'),
    'Keep «all tokens» safe.',
    2,
  ],
  ['its end retyped', KEY, (page) => page.replace('key', '').type('the ', 'token'), 'Keep «the token» safe.', 1],
  [
    'a new line after that',
    KEY,
    (page) => page.replace('key', 'lock').type('lock', '\nNew'),
    'Keep «the lock»\nNew safe.',
    1,
  ],
  ['a deletion over its start', KEY, (page) => page.replace('Keep the ', ''), '«key» safe.', 1],
  ['a deletion over its end', KEY, (page) => page.replace(' key safe', ''), 'Keep «the».', 1],
  ['its deletion', KEY, (page) => page.replace('the key ', ''), 'Keep safe.', 0],
  ['undo of that', KEY, (page) => page.replace('the key ', '').pause().type('Keep ', 'the key '), KEY, 0],
  [
    'undo of a rewrite',
    KEY,
    (page) => page.replace('the key', 'it').pause().replace('it ', '').pause().type('Keep ', 'the key '),
    KEY,
    2,
  ],
  [
    'a block replaced whole',
    KEY,
    (page) => page.replace('Keep the key safe.', '> Keep the key safe!'),
    '> Keep «the key» safe!',
    0,
  ],
  ['a copy pasted above', KEY, (page) => page.type('', 'Keep the key safe.\n\n'), `Keep the key safe.\n\n${KEY}`, 1],
  [
    'its row deleted',
    ROWS,
    (page) => page.replace('| b | GET | Yes |\n', ''),
    HEAD + '| a | GET | Yes |\n| c | GET | Yes |\n',
    0,
  ],
])('a thread after %s', (_, before, edit, after, renewals) => {
  const page = edit(open(before)).pause()
  expect([page.shown(), page.reopened(), page.renewals]).toEqual([after, after, renewals])
})

test("another writer's rewrite is followed, and left for that writer to store", () => {
  const page = open(KEY).replace('key', 'old token', { isWriters: false }).pause()
  expect([page.shown(), page.renewals]).toEqual(['Keep «the old token» safe.', 0])
})

test.each([
  [[100, 300], -1, [100, 300]],
  [[100, 110, 120], -1, [100, 158, 216]],
  [[100, 110, 120], 1, [52, 110, 168]],
  [[10, 20, 30], 2, [-86, -28, 30]],
])('cards that want %j, with card %i active', (wanted, active, tops) => {
  expect(
    stack(
      wanted.map((top) => ({ wanted: top, height: 50 })),
      active,
    ),
  ).toEqual(tops)
})
