import { fab } from '@fortawesome/free-brands-svg-icons'
import { fas } from '@fortawesome/free-solid-svg-icons'
import { expect, test } from 'vitest'
import { iconClasses, searchIcons } from './icon-search.ts'

test('the picker lists the icons that can be drawn, and no other', () => {
  const names = new Set([...Object.values(fas), ...Object.values(fab)].map(({ iconName }) => iconName))
  expect(searchIcons('').toSorted()).toEqual([...names].toSorted())
})

test.each([
  ['rocket', 'rocket'],
  ['fa-book', 'book'],
  ['Credit card', 'credit-card'],
  ['githu', 'github'],
])('%s finds %s first', (query, name) => expect(searchIcons(query)[0]).toBe(name))

test.each([
  ['rocket', '', 'fa-rocket'],
  ['rocket', '🦉', 'fa-rocket'],
  ['rocket', 'fad fa-book', 'fad fa-rocket'],
  ['rocket', 'fa-brands fa-github', 'fa-rocket'],
  ['github', 'fad fa-book', 'fa-brands fa-github'],
])('%s in place of "%s" is written %s', (name, current, classes) => expect(iconClasses(name, current)).toBe(classes))
