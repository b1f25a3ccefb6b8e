// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { codeEditor } from '../../e2e/editing/foreign-html.ts'
import { write } from '../../e2e/editing/typist.ts'

function expectPaste(before, content, after) {
  const page = write(before)
  const opened = page.markdown
  expect(page.paste(content).markdown.trimEnd()).toBe(after)
  expect(page.run('undo').markdown).toBe(opened)
}

test.each([
  ['Edit `', '__init__.py', '` next', 'Edit `__init__.py` next'],
  ['`a` and `src/', '*.*\n', '`', '`a` and `src/*.*`'],
  ['Use `', { 'text/html': '<b>&lt;Box&gt;</b>', 'text/plain': '<Box>' }, '`', 'Use `<Box>`'],
  ['[a](', '/b/__c__', ')', '[a](/b/__c__)'],
  ['```py', '# a\n  __b__', '', '```py\n# a\n  __b__\n```'],
  ['`a` ', '__b__', '', '`a` __b__'],
])('after typing %j, a paste of %j is literal if something is open', (before, content, after, markdown) => {
  expect(write('').type(before).paste(content).type(after).markdown.trimEnd()).toBe(markdown)
})

describe('code that is made of a paste is what was pasted', () => {
  const codeOf = ({ editor }) => editor.state.doc.children.map((node) => [node.type.name, node.textContent])
  describe.each([['toggleCodeBlock'], ['turnInto', 'codeBlock']])('by %s', (...command) => {
    test.each([
      'def __init__(self):\n    self.size = 1',
      '# Install\nnpm i a\n\n\n# Run\necho `date` \\* &amp;',
      '- name: a\n  run: b\n- name: c',
      '<div>\n  <b>a</b>\n</div>',
      'a * b * c_d_ **e**',
    ])('%j', (text) => {
      const page = write('').paste(text)
      page.run('setTextSelection', { from: 0, to: page.editor.state.doc.content.size })
      expect(codeOf(page.run(...command))).toEqual([['codeBlock', text]])
    })
  })

  test.each([
    ['between other blocks', 'a\n\nˆ\n\nb', '__c__', '', 'a\n\n```\n__c__\n```\n\nb'],
    ['with the text that it went into', 'x = ˆ;', '__c__', '', '```\nx = __c__;\n```'],
    ['unless it was edited since', '', '__c__', 'd', '```\ncd\n```'],
    ['unless only a part is selected', '', '__a__\n\n__b__', '', '__a__\n\n```\nb\n```'],
  ])('%s', (_, before, text, keys, after) => {
    expect(write(before).paste(text).type(keys).run('toggleCodeBlock').markdown.trimEnd()).toBe(after)
  })
})

describe('a paste takes only the marks that all of the selection has', () => {
  test.each([
    ['`ˆcfg` is read by `appˆ`', 'See [the guide](/guide) first', 'See [the guide](/guide) first'],
    ['`aˆb` c `dˆe`', '*x*', '`a`*x*`e`'],
    ['[aˆb](/l) c [dˆe](/l)', 'x', '[a](/l)x[e](/l)'],
    ['`aˆbˆc`', '*x*', '`a*x*c`'],
    ['**aˆbˆc**', 'x', '**axc**'],
  ])('%j', expectPaste)
})

test.each([
  ['a code editor', codeEditor('# a', '', '- b'), '# a\n\n- b', '# a\n\n- b'],
  ['a chat window', '<span># a\n\n**b**</span>', '# a\n\n**b**', '# a\n\n**b**'],
  ['a code editor, if it is a document', codeEditor('# a', '', 'b()'), '# a\n\nb()', '```\n# a\n\nb()\n```'],
])('source from %s is Markdown', (_, html, text, after) =>
  expectPaste('', { 'text/html': html, 'text/plain': text }, after),
)

describe('labels', () => {
  test.each([
    [
      'Start.\n\nˆ\n\nSee [prices][1].\n\n[1]: https://example.com/prices',
      'Check [status][1].\n\n[1]: https://example.org/status',
      'Start.\n\nCheck [status][2].\n\n[2]: https://example.org/status\n\nSee [prices][1].\n\n[1]: https://example.com/prices',
    ],
    ['[a]\n\n[a]: /a\n\nˆ', '[A] ![b][a]\n\n[A]: /b', '[a]\n\n[a]: /a\n\n[A][A-2] ![b][A-2]\n\n[A-2]: /b'],
    ['ˆ\n\n[a]\n\n[a]: /a', '[b][a]\n\n[a]: /a', '[b][a]\n\n[a]\n\n[a]: /a'],
    ['ˆ\n\na[^1]\n\n[^1]: b', 'c[^1][^2]\n\n[^1]: d\n\n[^2]: e', 'c[^3][^2]\n\n[^3]: d\n\n[^2]: e\n\na[^1]\n\n[^1]: b'],
    ['a ˆ b\n\nc', 'x[^1]\n\n[^1]: y', 'a x[^1] b\n\nc\n\n[^1]: y'],
    ['ˆa[^1]\n\n[^1]: bˆ', 'c[^1]\n\n[^1]: b', 'c[^1]\n\n[^1]: b'],
    ['a [1] [^1]\n\nˆ', '[b][1][^1]\n\n[1]: /c\n\n[^1]: d', 'a \\[1] \\[^1]\n\n[b][1][^1]\n\n[1]: /c\n\n[^1]: d'],
  ])('on %j keep their meaning beside those of %j', expectPaste)

  const NOTED = 'ˆKeys expire[^1] in time.ˆ\n\n[^1]: After ninety days.'
  test.each([
    [NOTED, '', 'Keys expire[^1] in time.\n\n[^1]: After ninety days.'],
    [NOTED, 'a[^1] ˆb\n\n[^1]: c', 'a[^1] Keys expire[^2] in time.b\n\n[^1]: c\n\n[^2]: After ninety days.'],
    [NOTED, 'ˆ\n\n[^1]: After ninety days.', 'Keys expire[^1] in time.\n\n[^1]: After ninety days.'],
    ['ˆa[^1] bˆ\n\n[^1]: [c][d][^2]\n\n[^2]: e\n\n[d]: /f', '', 'a[^1] b\n\n[^1]: [c](/f)[^2]\n\n[^2]: e'],
  ])('a copy of %j brings its notes to %j', (source, target, after) => expectPaste(target, write(source).copy(), after))

  test('the plain text of a copy has its notes', () => {
    expect(write(NOTED).copy()['text/plain']).toBe('Keys expire[^1] in time.\n\n[^1]: After ninety days.')
  })
})

test.each([
  ['<!-- x', 'b -->'],
  ['{/* x', 'b */}'],
  ['<Box>', '</Box>'],
  ['```', '```\nb\n```'],
  ['[block:code]', '[/block]'],
  ['---\nx', '---'],
])('a pasted %j does not run on to the %j of the page', (text, rest) => {
  const page = write(`ˆ\n\na\n\n${rest}`)
  const after = page.editor.state.doc.children.slice(1).map(String)
  const reopened = write(page.paste(text).markdown).editor.state.doc
  expect(reopened.children.slice(-after.length).map(String)).toEqual(after)
})
