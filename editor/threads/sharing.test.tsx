// @vitest-environment jsdom
import { act, cleanup, render, waitFor } from '@testing-library/react'
import { createRef } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { applyUpdate, Doc, encodeStateAsUpdate } from 'yjs'
import { collaboration, markdownToYDoc } from '../../collaboration/index.ts'
import { anchorAt } from '../../review/anchor.ts'
import { ReadmeEditor } from '../index.ts'

afterEach(cleanup)

const PAGE = 'Keep the key safe.\n'
const threads = [{ id: 'a', anchor: anchorAt(PAGE, 5, 12), comments: [{ author: 'Ann', body: 'Which?', time: '' }] }]

function join(doc) {
  const [ref, onThreadsChange, onError] = [createRef(), vi.fn(), vi.fn()]
  const props = { ref, threads, onThreadsChange, onError, collaboration: collaboration({ doc }) }
  const { container } = render(<ReadmeEditor {...props} />)
  const texts = (selector) => Array.from(container.querySelectorAll(selector), (each) => each.textContent).join('')
  return { ...props, shown: () => [texts('.rme-thread-text'), texts('.rme-thread p')] }
}

test('on a shared page a thread follows each writer, and only the one who edits its text renews its anchor', async () => {
  const docs = [markdownToYDoc(PAGE), new Doc()]
  const writers = docs.map(join)
  const expectShown = (text) =>
    waitFor(() => expect(writers.map(({ shown }) => shown())).toEqual(docs.map(() => [text, 'Which?'])), {
      timeout: 30_000,
    })
  // The second writer's page arrives after the threads.
  await act(() => vi.dynamicImportSettled())
  act(() => applyUpdate(docs[1], encodeStateAsUpdate(docs[0])))
  docs.forEach((doc, index) => doc.on('update', (update) => applyUpdate(docs[1 - index], update)))
  await expectShown('the key')

  const insert = (writer, pos, text) => act(() => void writer.ref.current.editor.commands.insertContentAt(pos, text))
  insert(writers[1], 1, 'Do: ')
  insert(writers[0], 14, 'API ')
  await expectShown('the API key')
  cleanup()
  expect(writers.map(({ onThreadsChange }) => onThreadsChange.mock.calls)).toMatchObject([
    [[[{ anchor: { prefix: 'Do: Keep ', exact: 'the API key' } }]]],
    [],
  ])
  expect(writers.flatMap(({ onError }) => onError.mock.calls)).toEqual([])
})
