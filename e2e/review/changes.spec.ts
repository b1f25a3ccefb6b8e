import { button, expectAccessible } from '../shell/controls.ts'
import { expect, test } from '../support/index.ts'

test.use({ keepPage: true })

const count = (page) => page.getByRole('group', { name: 'Changes' }).getByRole('status')
const card = (page) => page.getByRole('group', { name: 'Change', exact: true })

const SAVED = `---
title: Firing
hidden: true
---

Load the kiln with care. See [the cones](/cones) first.

Wear gloves near the lid.

### Steps

1. Wedge the clay.
2. Throw it away.
3. Centre it.

| Cone | Heat |
| --- | --- |
| 04 | 1060 |
| 6 | 1220 |
| 10 | 1300 |

\`\`\`js
fire(6)
wait()
\`\`\`

![A kiln](kiln.png)

<Tabs>
  <Tab title="Gas">
    Open the valve.
  </Tab>

  <Tab title="Electric">
    Plug it in.
  </Tab>
</Tabs>

The end.
`

const EDITED = `---
title: Firing pots
hidden: true
---

Load the **kiln** with love. See [the cones](/heat) first.

## Steps

1. Wedge the clay.
2. Centre it.

| Cone | Look | Heat |
| --- | --- | --- |
| 04 | red | 1060 |
| 10 | white | 1285 |

\`\`\`js
fire(6)
cool()
\`\`\`

![A cold kiln](kiln.png)

<Tabs>
  <Tab title="Propane">
    Open the valve.
  </Tab>

  <Tab title="Electric">
    Plug it in twice.
  </Tab>
</Tabs>

The end.

Wear gloves near the lid.
`

test('each kind of change is drawn in the page, read out, and can be reverted', async ({ editor, page }) => {
  await page.setViewportSize({ width: 1000, height: 1500 })
  await editor.mount({ value: EDITED, savedValue: SAVED })
  await button(page, 'Changes').click()
  await expect(count(page)).toHaveText('13 unsaved changes')
  await expect(editor.rich.locator('del:visible')).toContainText([
    'title: Firing',
    'care',
    'Throw it away.',
    '1220',
    'wait',
  ])
  await editor.screenshot('changes')
  await expectAccessible(page)

  const heard = []
  for (let n = 0; n < 13; n++) {
    await button(page, 'Next change').click()
    heard.push((await page.locator('.rme-review [aria-live]').textContent()).replace(/^Change \d+ of 13\. /, ''))
    if (heard.at(-1).includes('twice')) await expect(editor.rich.getByText('twice')).toBeVisible()
  }
  expect(heard).toEqual([
    '“kiln”: Added Bold',
    'Replaced “care” with “love”',
    '“the cones”: href /cones → /heat',
    'Moved Paragraph “Wear gloves near the lid.”',
    'Heading: level 3 → 2',
    'Removed List item “Throw it away.”',
    'Columns: Added Table header “Look”. Removed Table row “6 ¶ 1220”',
    'Replaced “1300” with “1285”',
    'Replaced “wait” with “cool”',
    'Image: alt A kiln → A cold kiln',
    '<Tab>: title Gas → Propane',
    'Added “twice”',
    'Added “pots”',
  ])

  for (let left = 13; left > 0; left--) {
    await editor.press('Alt+F5', 'Mod+Alt+Backspace')
  }
  await editor.expectMarkdown(SAVED)
  await expect(count(page)).toHaveText('No unsaved changes')
})

test('the page stays editable, and Revert is one undo step', async ({ editor, page }) => {
  await editor.mount('Load the kiln.\n\nShut the lid.\n')
  await editor.caretAfter('Load the')
  await editor.type(' cold')
  await button(page, 'Changes').click()
  await expect(card(page)).toContainText('Added “cold”')
  // Typing over marked text must not take the mark's look for a format.
  await editor.select('cold')
  await editor.type('hot')
  await editor.caretAfter('Shut the')
  await editor.type(' heavy')
  await expect(count(page)).toHaveText('2 unsaved changes')
  await editor.expectMarkdown('Load the hot kiln.\n\nShut the heavy lid.\n')

  await editor.rich.getByRole('insertion').first().click()
  await button(page, 'Revert').click()
  await editor.type('x')
  await editor.expectMarkdown('Load the xkiln.\n\nShut the heavy lid.\n')
  await editor.press('Mod+z', 'Mod+z')
  await editor.expectMarkdown('Load the hot kiln.\n\nShut the heavy lid.\n')

  await button(page, 'Close changes').click()
  await expect(editor.rich.getByRole('insertion')).toHaveCount(0)
  await expect(editor.rich).toBeFocused()
})
