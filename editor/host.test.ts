import { expect, test, vi } from 'vitest'
import { LiveHost } from './host.ts'

test('listeners hear of a real change, and not of props written inline again', () => {
  const inline = (value, name) => ({ value, variables: [{ name }], onChange() {}, style: { height: 100 } })
  const host = new LiveHost(inline('a', 'plan'))
  const listener = vi.fn()
  host.subscribe(listener)
  host.update(inline('ab', 'plan'))
  expect(listener).not.toHaveBeenCalled()
  host.update(inline('ab', 'region'))
  expect(listener).toHaveBeenCalledOnce()
})

test('a label that throws is reported, and the default is shown', () => {
  const onError = vi.fn()
  const problemLine = () => {
    throw new Error('No translation')
  }
  const host = new LiveHost({ onError, labels: { problemLine, modeRaw: 'Quelltext', modeRich: undefined } })
  expect([host.labels.problemLine(3), host.labels.modeRaw, host.labels.modeRich]).toEqual([
    'Line 3',
    'Quelltext',
    'Rich',
  ])
  expect(onError).toHaveBeenCalledWith(new Error('No translation'))
})
