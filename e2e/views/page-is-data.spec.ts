import { expect, test } from '../support/index.ts'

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

export const a = (${RUN})

[r]: javascript:alert(1)
`

for (const readOnly of [false, true]) {
  test(`nothing in a page runs, asks or restyles, for a ${readOnly ? 'reader' : 'writer'}`, async ({
    editor,
    page,
    context,
    pageErrors,
    blockedRequests,
  }) => {
    test.slow()
    const asked = []
    await context.route(/\/asked\//, (route) => (asked.push(route.request().url()), route.abort()))
    await page.setViewportSize({ width: 1000, height: 3000 })
    await editor.mount({ value: PAGE, readOnly })
    await page.locator('.rme-diagram img').waitFor()
    const preview = page.frameLocator('.rme-html iframe >> nth=0')
    await expect(preview.getByText('Shown')).toBeVisible()

    for (const frame of await page.locator('.rme-html iframe').all()) {
      expect(await frame.getAttribute('srcdoc')).not.toContain(RUN)
      expect(await frame.getAttribute('sandbox')).not.toContain('scripts')
    }
    for (const text of ['here', 'a link', 'a reference', 'a tag', 'a block', 'an embed']) {
      await editor.rich.getByText(text, { exact: true }).click()
    }
    await page.locator('.rme-card').click()
    await page.locator('.rme-diagram').click()
    // The click fails if anything covers or hides the host's own field.
    await page.locator('#outside').click()

    expect(await page.evaluate(() => [window.ran, {}.polluted])).toEqual([undefined, undefined])
    expect([...asked, ...blockedRequests]).toEqual([])
    expect(context.pages()).toHaveLength(1)
    await expect(editor.rich.locator('script, style, video, [href*="script:"], [href^="data:"]')).toHaveCount(0)
    expect(await editor.markdown()).toBe(PAGE)
    expect(await editor.calls('onError')).toEqual([])
    // The preview's policy says what it refused.
    expect(pageErrors.splice(0).filter((error) => !/Content Security Policy/.test(error))).toEqual([])
  })
}
