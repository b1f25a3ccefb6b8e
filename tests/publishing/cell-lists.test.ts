// @vitest-environment happy-dom
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'
import { mdxTree, rejection, textOf } from './engine.ts'

const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)]
const show = (node) => {
  if (node.type !== 'list') return textOf(node)
  return `${node.ordered ? 'ol' : 'ul'}(${node.children.map((item) => item.children.map(show).join(' ')).join(', ')})`
}

test.each([
  ['ˆ', '- a\nb\n⟨Tab⟩c\n\n\nd', 'ul(a, b ul(c)) d'],
  ['aˆ', '\n1. b\nc', 'a ol(b, c)'],
  ['a<br />bˆ<br />c', '⟨Mod-Shift-8⟩X', 'a ul(bX) c'],
  ['aˆ<br />b', '⟨Mod-Shift-7⟩X', 'ol(aX) b'],
  ['aˆ', '\n⟨Mod-Shift-8⟩b|c', 'a ul(b|c)'],
])('in the cell %j, the keys %j make a list that MDX reads', (cell, keys, blocks) => {
  for (const dialect of ['readme', 'mdx']) {
    const { markdown } = write(`| A |\n| - |\n| ${cell} |\n`, dialect).type(keys)
    expect(rejection(markdown, dialect)).toBeUndefined()
    const published = flatten(mdxTree(markdown, dialect)).find(({ name }) => name === 'td')
    expect(published.children.map(show).join(' ')).toBe(blocks)
  }
})
