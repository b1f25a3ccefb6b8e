import { EditorState } from '@tiptap/pm/state'
import { expect, test } from 'vitest'
import { openMarkdown } from '../../kit/markdown.ts'
import { placeImage } from './place.ts'

/** Places an image at the `^`, and saves. */
function placed(marked) {
  const { doc, save } = openMarkdown(marked)
  let pos
  doc.descendants((node, at) => void (node.text?.includes('^') && (pos = at + node.text.indexOf('^'))))
  const tr = EditorState.create({ doc }).tr.delete(pos, pos + 1)
  const at = placeImage(tr, pos, { src: 'a.png' })
  expect(tr.doc.nodeAt(at).type.name).toBe('image')
  return save(tr.doc)
}

test.each([
  ['on an empty line', '^\n', '![](a.png)\n'],
  ['in a sentence', 'a ^ b\n', 'a ![](a.png) b\n'],
  ['before a heading', '# ^Title\n', '![](a.png)\n\n# Title\n'],
  ['after a paragraph, in its item', '- a^\n', '- a\n\n  ![](a.png)\n'],
  ['in a cell, which stays in pipes', '| a^ |\n| - |\n', '| a![](a.png) |\n| - |\n'],
  ['after a group of code tabs', '```a\n^b\n```\n```c\nd\n```\n', '```a\nb\n```\n```c\nd\n```\n\n![](a.png)\n'],
  ['after front matter', '---\n^a: 1\n---\n\nb\n', '---\na: 1\n---\n\n![](a.png)\n\nb\n'],
])('an image goes %s', (_, marked, saved) => {
  expect(placed(marked)).toBe(saved)
})
