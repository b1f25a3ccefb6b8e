// @vitest-environment happy-dom
import { describe, expect, test } from 'vitest'
import { codeEditor, GOOGLE_PAGE, GOOGLE_SENTENCE, SHEET, word, wordItem } from '../../e2e/editing/foreign-html.ts'
import { write } from '../../e2e/editing/typist.ts'

const html = (markup, text = 'text') => ({ 'text/html': markup, 'text/plain': text })
const vsCode = (mode, text) => ({ ...html(codeEditor(text), text), 'vscode-editor-data': JSON.stringify({ mode }) })
const compact = (markdown) =>
  markdown
    .trim()
    .replace(/ *\| */g, '|')
    .replace(/(?<!<!)--+(?!>)/g, '-')
const TABLE = '| A | B |\n| - | - |\n| aˆ | b |'

function expectPaste(_, before, content, after, dialect) {
  const page = write(before, dialect)
  const opened = page.markdown
  expect(compact(page.paste(content).markdown)).toBe(after)
  expect(page.run('undo').markdown).toBe(opened)
}

describe('text', () => {
  test.each([
    ['is Markdown, saved as it was given', '', '+ __a__\n+ b', '+ __a__\n+ b'],
    ['keeps a comment', '', '<!-- a -->\n\nb', '<!-- a -->\n\nb'],
    ['is not marked again', '', '`*a*` and \\*b\\*', '`*a*` and \\*b\\*'],
    ['keeps an address unlinked', 'aˆ', ' www<span>.</span>example.com', 'a www<span>.</span>example.com'],
    ['goes on with an address', 'https://example.comˆ', '/a', 'https://example.com/a'],
    ['is a part of the link that it lands in', '[aˆb](/c)', 'x', '[axb](/c)'],
    ['fills cells with a table', TABLE, '| 1 |\n| - |\n| 2 |', '|A|B|\n|-|-|\n|1|b|\n|2||'],
    [
      'fills cells with a magic table',
      TABLE,
      '[block:parameters]{"data":{"h-0":"1"},"cols":1,"rows":0}[/block]',
      '|A|B|\n|-|-|\n|1|b|',
    ],
    ['has no lettered lists', '', 'a. b\nb. c', 'a. b\nb. c'],
    ['makes a link in an item', '- a ˆb', '[S](/s) ', '- a [S](/s) b'],
    ['is literal in code', '```\naˆ\n```', '\r\n  # b', '```\na\n  # b\n```'],
    ['is literal in a code span', '`aˆb`', '*c*', '`a*c*b`'],
    ['is literal in a comment', '{/* aˆ */}', html('<b>b</b>', '**b**'), '{/* a**b** */}'],
    ['stays in its cell', TABLE, 'x\n\ny', '|A|B|\n|-|-|\n|ax<br />y|b|'],
    ['makes a link of the selection', 'a ˆbˆ', 'https://example.com/c', 'a [b](https://example.com/c)'],
    ['replaces a selected address', 'ˆhttps://example.com/aˆ', 'https://example.com/b', 'https://example.com/b'],
    ["is Markdown from VS Code's Markdown", '', vsCode('markdown', '# a\n\nb'), '# a\n\nb'],
    ['is code from VS Code', '', vsCode('python', '# a\nb = 1\n'), '```python\n# a\nb = 1\n```'],
    ['is literal when one line of code', 'aˆ', vsCode('shellscript', '# b'), 'a# b'],
    ['is code from another editor', '', html(codeEditor('- a', '- b'), '- a\n- b'), '```\n- a\n- b\n```'],
    ['is Markdown in bare HTML', '', html('<div># a</div><div>- b</div>', '# a\n- b'), '# a\n- b'],
  ])('%s', expectPaste)
})

test.each(['***', 'a\n\n<Box />'])('typing goes on after a pasted %j', (text) => {
  expect(write('').paste(text).type('X').markdown.trimEnd()).toBe(`${text}\n\nX`)
})

test.each([
  ['a\n\nb', 'paragraph("a", hardBreak, "b")'],
  ['- a\n\n<Box />', 'bulletList(listItem(paragraph("a"))), component'],
  ['a\n\n***\n\nb', 'paragraph("a"), horizontalRule, paragraph("b")'],
])('%j pasted over selected cells is whole in each', (text, content) => {
  const page = write(TABLE).run('setCellSelection', { anchorCell: 14, headCell: 19 }).paste(text)
  expect(page.tree).toContain(`tableRow(tableCell(${content}), tableCell(${content}))`)
})

describe('HTML', () => {
  test.each([
    ['from Google Docs', '', html(GOOGLE_SENTENCE), 'Only **this** is bold'],
    [
      'of a Google document',
      '',
      html(GOOGLE_PAGE),
      '## Steps\n\n- Pack\n  - Run `make`\n\n[More](https://example.com/a)',
    ],
    [
      "with Word's lists",
      '',
      html(
        word(
          wordItem('1.', 'a'),
          wordItem('o', 'b', 2),
          wordItem('2.', 'c'),
          '<p><o:p>&nbsp;</o:p></p>',
          wordItem('·', 'd'),
        ),
      ),
      '1. a\n   - b\n2. c\n\n- d',
    ],
    [
      'with markers as text',
      '',
      html('<p class="MsoListParagraph">·&nbsp; a</p><p class="MsoListParagraph">· b</p>'),
      '- a\n- b',
    ],
    [
      "with the lists of Word's web version",
      '',
      html('<ul><li data-aria-level="1"><p>a</p></li></ul><ul><li data-aria-level="2"><p>b</p></li></ul>'),
      '- a\n  - b',
    ],
    [
      "with a picture in a paragraph of Word's lists",
      '',
      html('<p class="MsoListParagraph">Press <!--[if gte vml 1]><v:shape/><![endif]--><img src="a.png"> now</p>'),
      'Press ![](a.png) now',
    ],
    [
      "with Word's markers between comments",
      '',
      html('<p class="MsoListParagraph"><!--[if !supportLists]--><span>1.</span><!--[endif]-->a</p>'),
      '1. a',
    ],
    ['with an item that has no level', '', html('<ul><li data-aria-level="1">a</li><li>b</li></ul>'), '- a\n- b'],
    ['with an item that has no list', '', html('<p>a</p><li data-aria-level="1">b</li>'), 'a\n\n- b'],
    [
      'with blocks in a cell, in gfm',
      '',
      html('<table><tr><td>a<p>b<br>c</p><ul><li>d<ul><li>e</li></ul></li></ul></td><td>f</td></tr></table>'),
      '|a<br />b<br />c<br />d<br />e|f|\n|-|-|',
      'gfm',
    ],
    ['from a spreadsheet', '', html(SHEET), '|Plan|Cost|\n|-|-:|\n|Free<br />for ever|0|'],
    ['from a spreadsheet, in gfm', '', html(SHEET), '|Plan|Cost|\n|-|-:|\n|Free<br />for ever|0|', 'gfm'],
    ['of one cell', 'aˆ', html('<table><tr><td>b</td></tr></table>'), 'ab'],
    [
      'of cells, over cells',
      TABLE,
      html('<table><tr><td>1</td></tr><tr><td>2</td></tr></table>'),
      '|A|B|\n|-|-|\n|1|b|\n|2||',
    ],
    [
      'with spans, in gfm',
      '',
      html('<table><tr><th colspan="2">A</th></tr><tr><td>a</td><td>b</td></tr></table>'),
      '|A||\n|-|-|\n|a|b|',
      'gfm',
    ],
    ['of paragraphs, in a cell', TABLE, html('<p>x</p><p><i>y</i></p>'), '|A|B|\n|-|-|\n|ax<br />*y*|b|'],
    ['of items, in an item', '- aˆ\n- d', html('<ul><li>b</li><li>c</li></ul>'), '- a\n- b\n- c\n- d'],
    ['of words, in a sentence', 'aˆb', html('<h1>x <em>y</em></h1>'), 'ax *y*b'],
    ['with a permalink', '', html('<h2>A<a href="#a">¶</a></h2><p>b</p>'), '## A\n\nb'],
    [
      'with code',
      '',
      html('<div class="highlight-source-js"><pre><span>a</span><br>  b\n</pre><button>Copy</button></div>'),
      '```js\na\n  b\n```',
    ],
    [
      'with tasks',
      '',
      html('<ul><li><input type="checkbox" checked> a</li><li><input type="checkbox"> b</li></ul>'),
      '- [x] a\n- [ ] b',
    ],
    [
      'with a figure',
      '',
      html('<figure><img src="a.png"><figcaption>b</figcaption></figure>'),
      '<Image src="a.png">\n  b\n</Image>',
    ],
    ['with a bare address', '', html('<p><b>See</b> https://example.com</p>'), '**See** https://example.com'],
    ['with scripts', '', html('<p onclick="a()"><a href="javascript:a()">b</a><script>c()</script></p>'), 'b'],
  ])('%s', expectPaste)

  test('gives up images that have no lasting address, and says which', () => {
    const page = write('')
    const images = []
    page.editor.on('transaction', ({ transaction }) => images.push(...(transaction.getMeta('pastedImages') ?? [])))
    page.paste(html('<p>a<img src="data:image/png;base64,AA" alt="A">b<img src="blob:x"><img src="c.png"></p>'))
    expect(page.markdown.trimEnd()).toBe('ab![](c.png)')
    expect(images).toEqual([
      { pos: 2, src: 'data:image/png;base64,AA', alt: 'A' },
      { pos: 4, src: 'blob:x', alt: null },
    ])
  })
})

describe('copying', () => {
  test.each([
    ['- aˆ __b__ ˆc', ' __b__ '],
    ['# ˆA\n\n- bˆc', '# A\n\n- b'],
    ['> 1. a\n> 2. ˆb\n> 3. cˆ', '1. b\n2. c'],
    ['```\naˆ * bˆ\n```', ' * b'],
    ['Run `ˆa *ˆ`', 'a *'],
    ['<Image src="a.png">\n  aˆb\n</Image>\n\ncˆ', 'b\n\nc'],
  ])('%j gives %j', (page, text) => expect(write(page).copy()['text/plain'].replaceAll('**', '__')).toBe(text))

  test.each([
    ['> 📘 A\n>\n> ˆbˆ', 'ˆ', 'b'],
    ['<Box>\n  ˆa\n\n  bˆ\n</Box>', 'ˆ', 'a\n\nb'],
    ['- ˆa\n- bˆ', 'ˆ', '- a\n- b'],
    ['```js\nˆa\nbˆ\n```', 'cˆ', 'c\n\n```js\na\nb\n```'],
    ['```js\nˆaˆ b\n```', 'cˆ', 'ca'],
    ['---\nˆa: 1\n---\n\nbˆ', 'c\n\nˆ', 'c\n\n```yaml\na: 1\n```\n\nb'],
    ['ˆx [a][b][^1] yˆ\n\n[b]: /c\n\n[^1]: d', 'ˆ', 'x [a](/c)[^1] y\n\n[^1]: d'],
    ['ˆx [a][b] yˆ\n\n[b]: /c', 'ˆ\n\n[b]: /c', 'x [a][b] y\n\n[b]: /c'],
    ['ˆa {user.b} cˆ', 'ˆ', 'a {user.b} c', 'gfm'],
  ])('a part of %j and pasting it in %j', (source, target, after, dialect) => {
    expect(write(target, dialect).paste(write(source).copy()).markdown.trimEnd()).toBe(after)
  })

  test('cells gives a table', () => {
    const page = write(TABLE).run('setCellSelection', { anchorCell: 14, headCell: 19 })
    expect(compact(page.copy()['text/plain'])).toBe('|a|b|\n|-|-|')
  })

  test.each([
    '---\na: 1\n---\n\nb',
    '> 🚧 A\n>\n> b\nc  \nd',
    '```js A\n  a\n\n```\n```c++\nb\n```',
    '0. a\n1. [x] b\n   - # c',
    '<Tabs>\n  <Tab title="A" n={1}>\n    a <Box b /> <Box>c</Box>\n  </Tab>\n</Tabs>\n\n<Box />',
    '[block:image]\n{"images":[{"image":["a.png",null,"A"],"caption":"b"}],"sidebar":true}\n[/block]',
    '<Table>\n<tr>\n<td colSpan={2} style={{ textAlign: "right" }}>\n- a\n</td>\n</tr>\n</Table>',
    '{user.a} <<b>> <<glossary:c>> :tada: {d} {/* e */} <!-- f --> <kbd>g</kbd> https<span>:</span>//example.com',
    '[a][b] ![c](data:image/png;base64,AA)[^1] <Anchor href="/d" target="_blank">e</Anchor>\n\n[b]: /f\n\n[^1]: g',
    'export const a = 1\n\n<HTMLBlock>{`<p>b</p>`}</HTMLBlock>\n\n<script>c</script>\n\n</Stray>\n\n[A](https://example.com "@embed")',
  ])('and pasting %j loses nothing', (markdown) => {
    const source = write(markdown).run('selectAll')
    expect(source.copy()['text/plain']).toBe(markdown)
    expect(write('').paste(source.copy()).editor.getJSON()).toEqual(source.editor.getJSON())
  })
})
