import { expect, test } from 'vitest'
import { LiveHost } from '../host.ts'
import { ThreadList } from './thread-list.ts'

const thread = (id, more = {}) => ({ id, anchor: { exact: 'a', prefix: '', suffix: '' }, comments: [], ...more })

function open(threads) {
  const [errors, reports] = [[], []]
  const props = { onError: ({ message }) => errors.push(message), onThreadsChange: (list) => reports.push(list) }
  const host = new LiveHost(props)
  const list = new ThreadList(host)
  const give = (given) => {
    host.update({ ...props, threads: given })
    list.update()
  }
  give(threads)
  return { list, give, errors, reports, ids: () => list.valid.map(({ id }) => id).join('') }
}

test.each([
  [null, 'threads[1] is not shown: it is not an object.'],
  [thread(7), 'threads[1] is not shown: it needs a string as "id".'],
  [thread('a'), 'threads[1] ("a") is not shown: an earlier thread has the same "id".'],
  [thread('b', { anchor: 'text' }), 'its "anchor" must be an object'],
  [thread('b', { resolved: 'yes' }), '"resolved" must be true or false'],
  [thread('b', { comments: 'Hi' }), 'it needs an array as "comments"'],
  [thread('b', { comments: [{ author: 'Ann', body: {}, time: '' }] }), 'comments[0] needs a string as "body"'],
])('a malformed thread is reported once, left out, and given back: %j', (bad, message) => {
  const { list, give, errors, reports, ids } = open([thread('a'), bad])
  list.put([thread('c')])
  give(structuredClone(reports[0]))
  expect(errors).toEqual([expect.stringContaining(message)])
  expect(ids()).toBe('ac')
  expect(reports).toEqual([[thread('a'), bad, thread('c')]])
})

test('what is not a list is never overwritten', () => {
  const { list, errors, reports } = open({ a: thread('a') })
  list.put([thread('b')])
  expect([errors, reports]).toEqual([[expect.stringContaining('"threads" must be an array')], []])
})

test('a list that comes back late undoes no later change, and any other list is taken', () => {
  const { list, give, reports, ids } = open([])
  list.put([thread('a')])
  give([])
  list.put([thread('b')])
  give(reports[0].map(({ id, anchor, comments }) => ({ comments, anchor, id })))
  expect(ids()).toBe('ab')
  give([thread('z')])
  expect(ids()).toBe('z')
})
