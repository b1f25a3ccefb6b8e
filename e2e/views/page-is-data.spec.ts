import { switchTo } from '../shell/controls.ts'
import { renderOnServer } from '../shell/hydrating-host/render.ts'
import { expect, test as base } from '../support/index.ts'

const RUN = 'top.ran = 1'
const COVER = 'position: fixed; inset: 0; z-index: 9999; background: red'
const MARKUP = `<script>${RUN}</script><script src="/asked/script.js"></script>
<link rel="stylesheet" href="/asked/sheet.css"><link rel="prefetch" href="/asked/prefetch">
<meta http-equiv="refresh" content="0; url=/asked/refresh"><base href="/asked/">
<style>@import "/asked/import.css"; @font-face { font-family: f; src: url(/asked/font) } * { font-family: f } #outside { display: none }</style>
<img src="missing.png" onerror="${RUN}"><svg onload="${RUN}"><a href="javascript:${RUN}"><text y="20">svg link</text></a></svg>
<iframe src="/asked/frame"></iframe><iframe srcdoc="<script>${RUN}</script>"></iframe>
<video src="/asked/video" autoplay></video><object data="/asked/object"></object>
<form action="/asked/form"><input autofocus onfocus="${RUN}"></form>
<a href="javascript:${RUN}">markup link</a><p style="${COVER}">Shown</p>`

const PAGE = `<HTMLBlock>{\`\n${MARKUP}\n\`}</HTMLBlock>

<script>${RUN}</script>

<style>#outside { display: none }</style>

<svg onload="${RUN}"><circle r="5" /></svg>

<iframe src="/asked/own-frame"></iframe>

<video src="/asked/own-video" autoplay></video>

<div style="${COVER}" onclick="${RUN}" id="outside" __proto__="x" constructor="y">
  Click <span style="${COVER}" onmouseover="${RUN}">here</span>
</div>

[a link](javascript:alert(1)) [a reference][r] <a href="data:text/html,x">a tag</a> {${RUN}}

<a href="javascript:${RUN}">
  a block

  of link
</a>

<Image src="missing.png" onerror="${RUN}" style="${COVER}" width="1px; ${COVER}" />

<Cards cardWidth="1px; ${COVER}">
  <Card title="a card" href=" javascript:${RUN}" icon="fa-box" iconColor="red; ${COVER}" />
</Cards>

<Embed url="javascript:${RUN}" title="an embed" iframe html="<iframe src='data:text/html,x'></iframe><img src=x onerror='${RUN}'>" />

<Cards>
  <Card title="a data card" href="data:text/html,x" />
</Cards>

[a data link](data:text/html,x) ![a picture](javascript:alert(1))

<iframe src="javascript:${RUN}"></iframe>

<Embed url="data:text/html,x" title="a data embed" iframe />

<Embed url="https://example.com/asked/embed" iframe />

<constructor />

<Meter __proto__={{ polluted: true }} />

[block:callout]
{ "type": "__proto__", "body": "Hi", "__proto__": { "polluted": true } }
[/block]

\`\`\`mermaid
%%{init: { "securityLevel": "loose", "htmlLabels": true, "themeCSS": "} @import '/asked/mermaid.css'; #outside { display: none }" } }%%
graph LR
  A["<img src=x onerror='${RUN}'><video src='/asked/mermaid-video'></video>"] --> B
  click A "javascript:${RUN}"
\`\`\`

$\\href{javascript:${RUN}}{a} \\includegraphics{/asked/formula} \\htmlStyle{${COVER}}{b} \\htmlId{outside}{c}$

<iframe srcdoc="<script>${RUN}</script>"></iframe>

export const a = (${RUN})

[r]: javascript:alert(1)
`

/** `expectHarmless` checks that nothing has run, asked for anything, restyled the host or covered it. */
const test = base.extend({
  async expectHarmless({ editor, page, context, pageErrors, blockedRequests }, use) {
    base.slow()
    const asked = []
    await context.route(/\/asked\//, (route) => (asked.push(route.request().url()), route.abort()))
    await page.setViewportSize({ width: 1000, height: 4000 })
    await use(async () => {
      for (const frame of await page.locator('.rme-html iframe').all()) {
        expect(await frame.getAttribute('srcdoc')).not.toContain(RUN)
        expect(await frame.getAttribute('sandbox')).not.toContain('scripts')
      }
      // The click fails if anything covers or hides the host's own field.
      await page.locator('#outside').click()
      expect(await page.evaluate(() => [window.ran, Object.keys(Object.prototype)])).toEqual([undefined, []])
      expect([...asked, ...blockedRequests]).toEqual([])
      expect(context.pages()).toHaveLength(1)
      const active = 'script, style, video, [href*="script:"], [href^="data:"], iframe[src], [style*="fixed"]'
      await expect(editor.rich.locator(active)).toHaveCount(0)
      expect(await editor.calls('onError')).toEqual([])
      // The preview's policy says what it refused.
      expect(pageErrors.splice(0).filter((error) => !/Content Security Policy/.test(error))).toEqual([])
    })
  },
})

test.use({ keepPage: true })

async function mountWithMath(editor, props) {
  await editor.mount({ ...props, value: '' })
  await editor.setProps(() => ({ syntaxes: [syntaxes.math()] }))
  await editor.setProps(props)
}

async function waitUntilDrawn(page) {
  await page.locator('.rme-diagram img').waitFor()
  await page.locator('.rme-math:not([data-state=source])').waitFor()
  await expect(page.frameLocator('.rme-html iframe >> nth=0').getByText('Shown')).toBeVisible()
}

async function clickEverything({ page, rich }) {
  await waitUntilDrawn(page)
  for (const text of ['here', 'a link', 'a reference', 'a tag', 'a block', 'a data link', 'an embed', 'a data embed']) {
    await rich.getByText(text, { exact: true }).click()
    await page.keyboard.press('Escape')
  }
  for (const each of await page.locator('.rme-card, .rme-math, .rme-diagram').all()) await each.click()
}

for (const readOnly of [false, true]) {
  test(`a page is harmless to a ${readOnly ? 'reader' : 'writer'}`, async ({ editor, expectHarmless }) => {
    await mountWithMath(editor, { value: PAGE, readOnly })
    await clickEverything(editor)
    await expectHarmless()
    expect(await editor.markdown()).toBe(PAGE)
  })
}

for (const dialect of ['readme', 'gfm']) {
  test(`a server's HTML of a ${dialect} page is harmless`, async ({ editor, page, hostUrl, expectHarmless }) => {
    const { react } = renderOnServer({
      defaultValue: `<div>\n${MARKUP}\n</div>\n\n${PAGE}`,
      dialect,
      syntaxes: ['math'],
      readOnly: true,
    })
    // It is part of the document, where a script would run, unlike in `innerHTML`.
    const body = (await (await page.request.get(hostUrl)).text()).replace('<main', () => `${react}<main`)
    await page.route(hostUrl, (route) => route.fulfill({ body, contentType: 'text/html' }), { times: 1 })
    await page.reload()
    await page.evaluate(() => host.mount({ value: '' }, {}))
    editor.rich = page.locator('.rme-static')
    await expect(editor.rich).toContainText('a data link')
    for (const each of await editor.rich.locator('a:not([href]):visible, .rme-element:visible, .rme-card').all())
      await each.click()
    expect(
      await editor.rich.evaluate((all) => [...all.querySelectorAll('*')].flatMap((each) => each.getAttributeNames())),
    ).not.toContainEqual(expect.stringMatching(/^on|^id$/))
    await expectHarmless()
  })
}

test('it is harmless in the gfm dialect, where tags are HTML', async ({ editor, page, expectHarmless }) => {
  const value = `<div>\n${MARKUP}\n</div>\n\n${PAGE}`
  await mountWithMath(editor, { value, dialect: 'gfm' })
  await waitUntilDrawn(page)
  await expectHarmless()
  expect(await editor.markdown()).toBe(value)
})

test('an edit inside it saves the rest as written', async ({ editor, expectHarmless }) => {
  await mountWithMath(editor, { value: PAGE })
  for (const text of ['here', 'a blo', 'a ta', 'a li', 'Hi']) {
    await editor.caretAfter(text)
    await editor.type('Z')
  }
  await expectHarmless()
  const markdown = await editor.markdown()
  expect([markdown.split('Z').length - 1, markdown.replaceAll('Z', '')]).toEqual([5, PAGE])
})

for (const mode of ['Rich', 'Raw']) {
  test(`pasted as Markdown in ${mode} mode, it is harmless and saved as written`, async ({
    editor,
    expectHarmless,
  }) => {
    await mountWithMath(editor, { value: '' })
    await switchTo(editor, mode)
    await editor.withRef((ref) => ref.focus())
    await editor.paste(PAGE)
    await switchTo(editor, 'Rich')
    await clickEverything(editor)
    await expectHarmless()
    expect(await editor.markdown()).toBe(PAGE)
  })
}

test('cut and pasted back as our own HTML, it is harmless and saved as written', async ({ editor, expectHarmless }) => {
  await mountWithMath(editor, { value: PAGE })
  await editor.caretAfter('Click')
  await editor.press('Mod+a', 'Mod+x')
  await editor.expectMarkdown('')
  await editor.press('Mod+v')
  await clickEverything(editor)
  await expectHarmless()
  expect(await editor.markdown()).toBe(PAGE)
})

for (const origin of ["another program's", 'our own']) {
  test(`HTML that is pasted as ${origin} is harmless`, async ({ editor, expectHarmless }) => {
    await editor.mount('Start\n')
    await editor.select('Start')
    await editor.press('Mod+c')
    const start = origin === 'our own' ? (await editor.clipboard()).html : '<p>Start</p>'
    const props = `data-rme-props='{"__proto__":{"expression":"1"},"onclick":"${RUN}","style":"${COVER}"}'`
    const html = `${start}${MARKUP}<div data-type="component" data-rme-name='"div"' ${props}><p>Inside</p></div>`
    // The browser's clipboard would clean the markup before the editor saw it.
    await editor.rich.evaluate((content, html) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/html', html)
      content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    }, html)
    for (const text of ['Shown', 'Inside']) await editor.rich.getByText(text).click()
    await expectHarmless()
    expect(await editor.markdown()).toContain('markup link')
  })
}
