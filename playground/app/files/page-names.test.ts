import { expect, test } from 'vitest'
import { searchPages } from './page-names.ts'

const pages = ['guides/rate-limits.md', 'Café menu.MD', 'reference/rates.mdx']

test('a page is found by any words of its path, and linked by its slug', () => {
  expect(searchPages(pages, 'a.md', 'LIMITS guides')).toEqual([
    { title: 'Rate limits', description: 'guides/rate-limits.md', href: 'doc:rate-limits' },
  ])
})

test('a page whose name is no slug is linked by its path', () => {
  expect(searchPages(pages, 'guides/a.md', 'cafe')).toMatchObject([{ href: '../Caf%C3%A9%20menu.MD' }])
})
