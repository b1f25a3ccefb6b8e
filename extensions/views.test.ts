// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { LATE_VIEWS } from './late-views.ts'
import { LATE_NODES } from './views.ts'

test('LATE_NODES lists the nodes that the late views draw', () => {
  const drawn = Object.values(LATE_VIEWS).flatMap(({ views }) => views.map(({ node }) => node))
  expect(new Set(LATE_NODES)).toEqual(new Set(drawn))
})

test('no late view has a part that is only read when the editor is made', () => {
  expect(Object.keys(LATE_VIEWS).filter((name) => LATE_VIEWS[name].links ?? LATE_VIEWS[name].viewPlugins)).toEqual([])
})
