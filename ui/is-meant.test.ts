import { expect, test } from 'vitest'
import { isMeant } from './is-meant.ts'

test.each([
  ['', '/', 'cards', 'Cards', true],
  ['', '/', '', 'Text', true],
  ['', '/', 'heading 2', 'Heading 2', true],
  ['GET ', '/', 'cards', 'Cards', false],
  ['', '/', 'code.tabs', 'Code tabs', false],
  ['Go ', ':', 'rocke', ':rocket:', true],
  ['at 9 ', ':', '100', ':100:', false],
  ['by ', ':', 'id', ':id:', false],
  ['by ', ':', 'name', ':name_badge:', false],
  ['by ', ':', 'user', ':bust_in_silhouette:', false],
  ['Use ', '{', 'api', 'api_key', true],
  ['Use ', '{', 'user.em', 'email', true],
  ['body ', '{', '', 'api_key', false],
  ['cat ', '<<', '', 'endpoint', false],
  ['cat ', '<<', 'END', 'endpoint', false],
  ['See ', '[[', 'ho', 'Home page', true],
  ['Ask ', '@', 'ann', '@anne', false],
  ['', '#', 'go', '#golang', false],
])('after %j, %s%s means %j: %s', (before, trigger, query, label, expected) => {
  expect(isMeant({ trigger, query, startsBlock: !before }, label)).toBe(expected)
})
