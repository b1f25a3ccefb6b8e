import { readFileSync } from 'node:fs'

/** A page with every kind of node, and the props of a host that describes some of it. */
export const everyBlock = {
  value: readFileSync(new URL('every-block.md.txt', import.meta.url), 'utf8'),
  variables: [
    { name: 'name', value: 'Robin' },
    { name: 'apiKey', value: 'pk_test_51' },
  ],
  glossary: [{ term: 'manifest', definition: 'The list of parcels on one van.' }],
  components: [
    { name: 'SupportHours', content: 'Support answers **Monday to Friday**, 9:00 to 17:00.' },
    {
      name: 'Banner',
      hasChildren: true,
      props: [
        { name: 'tone', options: ['calm', 'loud'] },
        { name: 'days', type: 'number' },
        { name: 'closable', type: 'boolean' },
      ],
      view: ({ props, children }) =>
        h(
          'div',
          { style: { padding: 12, border: '2px solid #8b5cf6' } },
          h('b', null, `${props.tone} banner`),
          children,
        ),
    },
  ],
}

/** Scrolls through the page, so that each block has been in sight, and waits for what is drawn on first use. */
export async function drawAll(page) {
  await page.locator('.rme-footnote').waitFor()
  await page.evaluate(async () => {
    for (let top = 0; top < document.body.scrollHeight; top += innerHeight) {
      scrollTo(0, top)
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
    }
  })
  await page.locator('.rme-diagram img').first().waitFor()
  await page.locator('.rme-html-preview iframe').first().waitFor()
  await page.locator('.hljs-string').first().waitFor({ state: 'attached' })
  await page.locator('.rme-solid-icon').first().waitFor()
}
