import { expect, test } from '../support/index.ts'
import { button, expectAccessible, switchTo, useTool } from './controls.ts'

test.use({ keepPage: true })

const PAGE = `---
title: Rate limits
---

# Rate limits

Hello **{user.name}**, each key may send *60 requests* a minute. See [the guide](doc:limits "Limits") and \`retry_after\`.

{/* Check with billing */}

- [x] Create a key :tada:
- [ ] Send an Array<Parcel> to https://example.com

<Accordion title="Bursts" open={true}>
  Short bursts are ~~free~~ allowed.
</Accordion>

\`\`\`js Retry
await sleep(1000)
\`\`\`

| Plan | Limit |
| :--- | ----: |
| Free |    60 |

[block:callout]
{
  "type": "info",
  "body": "Ask <<support email>> for **more**."
}
[/block]

<Tabs>
`

for (const theme of ['light', 'dark']) {
  for (const width of [1280, 360]) {
    test(`every pane is accessible and fits, in ${theme} at ${width} px`, async ({ editor, page }) => {
      test.slow()
      await page.setViewportSize({ width, height: 800 })
      await page.emulateMedia({ colorScheme: theme })
      const look = async (name) => {
        if (process.env.SCREENSHOTS) await editor.screenshot(`${name}-${theme}-${width}`)
        await expectAccessible(page)
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
      }
      const savedValue = PAGE.replace('60 requests', '30 calls')
        .replace('{/* Check with billing */}\n\n', '')
        .replace('<Tabs>', 'The end.\n\nBye.')
      const variables = [{ name: 'name', value: 'Ada' }, { name: 'support email' }]
      await editor.mount({ value: PAGE, savedValue, theme, variables, style: { height: 740 } })

      await switchTo(editor, 'Split')
      await page.getByRole('button', { name: /^Problems/ }).click()
      await editor.caretAfter('each key', { within: editor.raw })
      await look('split')
      await button(page, 'Close problems').click()

      await switchTo(editor, 'Raw')
      await editor.press('Mod+f')
      await editor.type('limit')
      await look('search')
      await editor.press('Escape')

      await editor.caretAfter('a minute.')
      await editor.type(' {')
      await page.getByRole('option').first().waitFor()
      await look('completion')
      await editor.press('Backspace', 'Backspace')

      await useTool(page, 'Changes')
      await look('changes')
    })
  }
}
