// @vitest-environment happy-dom
import { Node } from '@tiptap/core'
import { expect, test } from 'vitest'
import { expectCommand, expectKeys, write } from '../../e2e/editing/typist.ts'

/** A host's container, which has no key and no command of its own. */
function withAside(content = 'block+') {
  const mdast = {
    from: ['<Aside>'],
    read: () => ({}),
    write: (node, writer) => ({
      type: 'mdxJsxFlowElement',
      name: 'Aside',
      attributes: [],
      children: writer.blocks(node.children),
    }),
  }
  const Aside = Node.create({ name: 'aside', group: 'block', content, defining: true, traits: { titled: true }, mdast })
  return { syntaxes: [{ name: 'aside', extensions: [Aside] }] }
}

const aside = (...blocks) => `<Aside>\n  ${blocks.join('\n\n  ')}\n</Aside>`

test.each([
  ['Enter splits a title into title and body', aside('### Aˆb'), '\nX', aside('### A', 'Xb')],
  ['Enter before a title makes room above', aside('### ˆA'), '\n⟨ArrowLeft⟩X', `X\n\n${aside('### A')}`],
  ['Enter in an empty title removes it', aside('### ˆ', 'b'), '\nX', aside('Xb')],
  ['Enter twice leaves it', aside('### A', 'bˆ'), '\n\nX', `${aside('### A', 'b')}\n\nX`],
  ['Backspace at its start takes it off', aside('### ˆA', 'b'), '⟨Backspace⟩X', '### XA\n\nb'],
  ['Backspace in an empty title removes that alone', aside('### ˆ', 'b'), '⟨Backspace⟩X', aside('Xb')],
  ['Backspace after it joins its last line', `${aside('### A', 'b')}\n\nˆc`, '⟨Backspace⟩', aside('### A', 'bc')],
])('%s', (_, before, keys, after) => expectKeys(before, keys, after, withAside()))

test.each([
  ['in the title, a block command takes all of it', `a\n\n${aside('### Aˆ', 'b')}`, ['deleteBlock'], 'a'],
  ['text is turned into it', 'aˆ', ['turnInto', 'aside'], aside('a')],
  ['a quote is turned into it', '> aˆ', ['turnInto', 'aside'], aside('a')],
  ['it is turned into a quote', aside('aˆ'), ['turnInto', 'blockquote'], '> a'],
  ['it is turned into a callout', aside('aˆ'), ['turnInto', 'callout'], '> 📘\n>\n> a'],
])('%s', (_, before, command, after) => expectCommand(before, command, '', after, withAside()))

test('a title that the schema requires stays', () => {
  const typist = write(aside('### ˆ', 'b'), withAside('heading block+')).type('\nX')
  expect(typist.tree).toBe('aside(heading, paragraph("X"), paragraph("b"))')
})
