import { expect, project, test } from './support.ts'

test.use({ keepPage: true })

const PICKS = [
  ['Use {api\n.', 'Use {user.api_key}.\n'],
  ['Use {user.em\n.', 'Use {user.email}.\n'],
  ['Hi {first\n.', 'Hi <<first name>>.\n'],
  ['A {par\n.', 'A <Glossary>Parcel</Glossary>.\n'],
  ['Use <<em\n.', 'Use <<email>>.\n'],
  ['A <<glossary:p\n.', 'A <<glossary:Parcel>>.\n'],
  ['Go :rocke\n!', 'Go :rocket:!\n'],
]

test('picks variables, terms and emoji by keyboard', ({ ui }) => ui.expectTyping(PICKS))

test('by mouse, by Tab, and from the grid of emoji', async ({ editor, page, ui }) => {
  await ui.open({ value: '', ...project })
  await editor.type('{')
  await ui.option('email').click()
  await editor.type(' :tad')
  await editor.press('Tab')
  await editor.type(' /emoji')
  await editor.press('ArrowDown', 'Enter')
  await page.getByRole('combobox').fill('book')
  await editor.press('ArrowRight', 'ArrowLeft', 'Enter')
  await editor.expectMarkdown('{user.email} :tada: :book:\n')
})

test('gfm has no names for emoji, so it gets the character', async ({ editor, ui }) => {
  await ui.open({ value: '', dialect: 'gfm', ...project })
  await editor.type(':rocke\n {api')
  await expect(ui.list).toBeHidden()
  await editor.expectMarkdown('🚀 {api\n')
})

test('literal text stays as it is typed, and Enter still ends its line', async ({ editor, ui }) => {
  await ui.open({ value: '', ...project })
  const lines = [
    'and/table',
    'GET /',
    'GET /users',
    'a / table',
    '/usr/table',
    'at 12:100',
    'fine :)',
    'port :80',
    'Note:',
  ]
  lines.push('body {', 'cost ${api', '/users/{email', 'cat <<EOF', 'a << email', 'run `ls /table')
  await editor.type(lines.join('\n') + '\nEnd')
  await expect(editor.rich.locator('> p')).toHaveText([...lines, 'End'])
})

test('Escape keeps the text, and the picker does not come back', async ({ editor, ui }) => {
  await ui.open('')
  await editor.type('/tab')
  await expect(ui.list).toBeVisible()
  await editor.press('Escape')
  await editor.type('le\nNext')
  await editor.expectMarkdown('/table\n\nNext\n')
})

test('nothing opens in code, on a paste, or for text that was there', async ({ editor, ui }) => {
  await ui.open({ value: 'Old /tabl\n\nNew\n\n```\ncode\n```\n', ...project })
  await editor.caretAfter('/tabl')
  await editor.type('e')
  await expect(ui.list).toBeHidden()
  await editor.caretAfter('New')
  await editor.type(' ')
  await editor.paste('/table')
  await expect(ui.list).toBeHidden()
  await editor.caretAfter('code')
  await editor.type(' /table\n{api\nend')
  await editor.expectMarkdown('Old /table\n\nNew /table\n\n```\ncode /table\n{api\nend\n```\n')
})
