import { violationsIn } from '../support/axe.ts'
import { expect, project, test } from './support.ts'

test.use({ keepPage: true })

const PAGE = `# Sending a parcel

Every request needs a key. See the [rate limits](https://example.com/docs/rate-limits) before you go live.

## Before you start

- Create a key
- Choose a depot

> 📘 Test mode
>
> No parcel moves with a test key.

## Rates

Last line
`

const typing =
  (text) =>
  async ({ editor }) => {
    await editor.caretAfter('Last line')
    await editor.type(text)
  }

// How to open each menu, and the element that it then shows.
const MENUS = {
  tooltip: ['.rme-tooltip', ({ ui }) => ui.tool('Bold').hover()],
  'turn-into': ['[role=menu]', ({ ui }) => ui.tool(/^Turn into/).click()],
  more: ['[role=menu]', ({ ui }) => ui.tool('More').click()],
  insert: ['.rme-picker', ({ ui }) => ui.tool('Insert').click()],
  bubble: ['.rme-bubble', ({ editor }) => editor.select('needs a key')],
  slash: ['.rme-picker', typing('\n/')],
  variables: ['.rme-picker', typing(' <<')],
  emoji: ['.rme-picker', typing(' :smi')],
  'emoji-grid': ['.rme-icon-grid', typing('\n/emoji\n')],
  ask: ['[role=alert]', typing('\n/embed\nx\n')],
  'link-preview': ['.rme-link-preview', ({ editor }) => editor.caretAfter('rate li')],
  'link-edit': ['.rme-link-form', ({ editor }) => editor.caretAfter('rate li').then(() => editor.press('Mod+k'))],
  'link-search': [
    '[role=option] small',
    ({ editor }) => editor.select('depot').then(() => editor.press('Mod+k', 'r', 'a')),
  ],
  handle: ['[role=menu]', ({ ui }) => ui.point('Before you start').then(() => ui.grip.click())],
  find: ['.rme-match', ({ editor }) => editor.press('Mod+f', 'k', 'e', 'y')],
  outline: ['.rme-outline', ({ ui }) => ui.use('Outline')],
}

for (const [theme, width] of [
  ['light', 1280],
  ['dark', 1280],
  ['light', 360],
]) {
  test(`every menu fits and passes axe: ${theme}, ${width} px`, async ({ editor, page, ui }) => {
    test.setTimeout(120_000)
    await page.emulateMedia({ reducedMotion: 'reduce' })
    await page.setViewportSize({ width, height: 720 })
    for (const [name, [selector, open]] of Object.entries(MENUS)) {
      await page.mouse.move(0, 0)
      await ui.open({ value: PAGE, theme, style: { minHeight: 680 }, ...project })
      await open({ editor, ui })
      await expect(page.locator(selector).first(), name).toBeVisible()
      if (process.env.SCREENSHOTS) await editor.screenshot(`${name}-${theme}-${width}`)
      for (const popover of await page.locator('.rme :popover-open').all())
        await expect.soft(popover, name).toBeInViewport({ ratio: 1 })
      expect.soft(await violationsIn(page), name).toEqual([])
    }
  })
}
