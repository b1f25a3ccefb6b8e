import { expect, test } from 'vitest'
import { searchOptions } from './search.ts'

const entries = [
  { label: 'Heading 1', group: 'Text', keywords: 'h1' },
  { label: 'Heading 4', group: 'Text', keywords: 'h4', searchOnly: true },
  { label: 'Code tabs', group: 'Code' },
  { label: 'Tabs', group: 'Layout' },
  { label: 'Image', group: 'Media', keywords: 'picture' },
  { label: 'Légende', group: 'Media' },
  { label: 'api_key', group: 'Variables' },
  { label: 'SupportHours', group: 'Reusable' },
  { label: '見出し', group: 'Text' },
]

test.each([
  ['tabs', ['Tabs', 'Code tabs']],
  ['h4', ['Heading 4']],
  ['head 1', ['Heading 1']],
  ['codet', ['Code tabs']],
  ['pic', ['Image']],
  ['leg', ['Légende']],
  ['key', ['api_key']],
  ['hours', ['SupportHours']],
  ['出し', ['見出し']],
  ['images', []],
  ['age', []],
  ['.', []],
])('"%s" finds %j', (query, labels) => {
  expect(searchOptions(entries, query).map(({ label }) => label)).toEqual(labels)
})

test('lists a rare entry only for a query', () => {
  expect(searchOptions(entries, '').map(({ label }) => label)).not.toContain('Heading 4')
})
