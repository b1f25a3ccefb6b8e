import { button } from '../shell/controls.ts'
import { expect, test } from './team.ts'

test.slow()

const PAGE = 'The limit is forty pieces.\n\nLet it cool.\n'

test('one writer suggests while another edits the shared page, accepts, and undoes that', async ({ team }) => {
  const [first, second] = await team.open(PAGE)
  await button(first.page, 'Suggest edits').click()
  await expect(first.page.getByText('Suggesting:')).toBeVisible()
  await first.select('forty')
  await first.type('ninety')
  await expect(second.rich.locator('ins')).toHaveText('ninety')

  await second.caretAfter('cool')
  await second.type(' down')
  await expect(first.rich).toContainText('Let it cool down.')
  await second.rich.locator('ins').click()
  await button(second.page, 'Accept').click()
  await expect(first.page.getByText('Suggesting: your edits go to a proposal')).toBeVisible()
  await button(first.page, 'Suggest edits').click()
  await team.expectEverywhere('The limit is ninety pieces.\n\nLet it cool down.\n')

  await second.rich.focus()
  await second.press('Mod+z')
  await team.expectEverywhere('The limit is forty pieces.\n\nLet it cool down.\n')
})
