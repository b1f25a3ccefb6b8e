// @vitest-environment happy-dom
// Faults that other Markdown editors have, by their numbers in our list. Pasting, IME and the host are in e2e/.
import { expect, test } from 'vitest'
import { write } from '../../e2e/editing/typist.ts'
import { openMarkdown } from '../markdown.ts'
import { edited } from './edit.ts'

const reopened = (text) => String(openMarkdown(text).doc).slice(4, -1)

/** Checks that a letter typed at the caret is the only change. */
function expectOnlyThat(marked) {
  expect(write(marked).type('Q').markdown).toBe(marked.replace('ˆ', 'Q'))
}

test('1: an edit to one cell escapes nothing in another', () =>
  expectOnlyThat('| a | b |\n|---|---|\n| Set retry_after_ms first. | cˆ |\n'))

test('2: literal underscores stay literal through raw mode', () => {
  const page = write('')
  page.editor.view.dispatch(page.editor.state.tr.insertText('_draft_'))
  expect([page.markdown, reopened(page.markdown)]).toEqual(['\\_draft\\_\n', 'paragraph("_draft_")'])
})

test('3: a lone brace is a sentence', () => {
  const { markdown } = write('').type('Send {id as text')
  expect([markdown, reopened(markdown)]).toEqual(['Send \\{id as text\n', 'paragraph("Send {id as text")'])
})

test('4: a typed link is saved as typed', () =>
  expect(write('').type('[Limits](doc:limits)').markdown).toBe('[Limits](doc:limits)\n'))

test('5: a space stays outside bold', () =>
  expect(write('Keep ˆthis ˆsafe').run('toggleBold').markdown).toBe('Keep **this** safe'))

test('6: bold ends before a break', () => {
  const page = write('**Stop ˆnow**').type('⟨Shift-Enter⟩')
  const { from } = page.editor.state.selection
  page.run('setTextSelection', { from, to: from + 3 }).run('unsetBold')
  expect(reopened(page.markdown)).toBe('paragraph(bold("Stop"), softBreak, "now")')
})

test('7: italics go inside a link', () =>
  expect(write('[ˆBillingˆ guide](/billing)').run('toggleItalic').markdown).toBe('[*Billing* guide](/billing)'))

test('8: code and a link apply together', () => {
  expectOnlyThat('Seeˆ [the `limit` field](/paging) too.')
  expect(reopened('[`limit`](/paging)')).toBe('paragraph(link(code("limit")))')
})

test('9: no input rule fires on a code span', () => expectOnlyThat('Write `![a](b.png)` for a pictureˆ'))

test('10: a nested item is indented by the width of its marker', () => {
  expect(write('1. Build\n2. Testˆ').type('⟨Tab⟩').markdown).toBe('1. Build\n   1. Test')
})

test('11: a list stays tight and keeps its bullet', () =>
  expect(write('- red\n- greenˆ').type('\nblue').markdown).toBe('- red\n- green\n- blue'))

test('12: what is empty has no placeholder', () => {
  expect(write('').type('a⟨Backspace⟩').markdown).toBe('')
  const { markdown } = write('- aˆ\n').type('\n')
  expect([markdown, reopened(markdown)]).toEqual([
    '- a\n-\n',
    'bulletList(listItem(paragraph("a")), listItem(paragraph))',
  ])
})

test('13: tildes stay, and grow round a fence', () => {
  expectOnlyThat('~~~sh\nmake allˆ\n~~~')
  expect(write('~~~sh\nmake allˆ\n~~~').type('\n~~~').markdown).toBe('~~~~sh\nmake all\n~~~\n~~~~')
})

test('14: lines are never wrapped again', () => {
  expectOnlyThat('First lineˆ of prose\nwrapped by hand.')
  expectOnlyThat('First line of prose\nwrappedˆ by hand.')
})

test('15: front matter is untouched', () => {
  expectOnlyThat('---\ntitle: Quotas\n---\n\nBodyˆ')
  expect(reopened('---\ntitle: Quotas\n---\n\nBody')).toBe('frontMatter("title: Quotas"), paragraph("Body")')
})

const plans = '| Plan | Cost |\n|:--|--:|\n| Freeˆ | 0 |'

test('16: alignment is shown, and the delimiter row stays', () => {
  expectOnlyThat(plans)
  expect([...write(plans).editor.view.dom.querySelectorAll('td')].map((cell) => cell.style.textAlign)).toEqual([
    'left',
    'right',
  ])
})

test('17: Enter in a cell keeps the table whole', () =>
  expect(write(plans).type('\nforever').markdown).toBe(plans.replace('ˆ', '<br />forever')))

test('18: the Markdown has the last key typed in a cell', () => {
  const page = write(plans)
  expect([page.type('a').markdown, page.type('b').markdown]).toEqual([
    plans.replace('ˆ', 'a'),
    plans.replace('ˆ', 'ab'),
  ])
})

test('19: an expression is kept as written', () => {
  expectOnlyThat('<Meter max={4 * 25} />\n\nUsageˆ')
  const label = (edit) => edit.set('component', { props: { max: { expression: '4 * 25' }, label: 'b' } })
  expect(edited('<Meter max={4 * 25} label="a" />', label)).toBe('<Meter max={4 * 25} label="b" />')
})

test('20: the indentation of an HTML block does not grow', () => {
  const table = (word) =>
    `<Table>\n  <tr>\n    <td>\n      ${word}\n\n      <HTMLBlock>{\`\n      <p>\n        b\n      </p>\n      \`}</HTMLBlock>\n    </td>\n  </tr>\n</Table>\n`
  let text = table('word')
  for (let round = 0; round < 5; round++) text = edited(text, (edit) => edit.type('word', 's'))
  expect(text).toBe(table('wordsssss'))
})

test('21: an unknown element is shown and kept', () => {
  expectOnlyThat('<aside class="tip">Hi</aside>\n\nNextˆ')
  expect(reopened('<aside class="tip">Hi</aside>')).toBe('component(paragraph("Hi"))')
})

test('22: an HTML comment is kept, also when pasted', () => {
  expectOnlyThat('<!-- check with legal -->\n\nTermsˆ')
  expect(write('').paste('<!-- check with legal -->\n\nTerms').type('Q').markdown).toBe(
    '<!-- check with legal -->\n\nTermsQ',
  )
})

test('23: what is not valid MDX stays editable', () => {
  expectOnlyThat('{{ banner kind="x" }}\n\nIntroˆ')
  expectOnlyThat('{{ bannerˆ kind="x" }}\n\nIntro')
})
