import { readFileSync } from 'node:fs'
import { expect, test } from '../support/index.ts'
import { drawAll, everyBlock } from '../views/every-block.ts'
import { button, switchTo } from './controls.ts'

/** The policy that the manual gives to hosts. */
const POLICY = /```text\n([^`]+)```/.exec(readFileSync('docs/security.md', 'utf8'))[1].replaceAll('\n', ' ').trim()

/** Loads the host again under a policy. `window.refused` lists what the policy refuses. */
async function reloadUnder(page, policy, nonce) {
  await page.route(page.url(), async (route) => {
    const html = await (await route.fetch()).text()
    const marked = `<meta property="csp-nonce" nonce="${nonce}"><style nonce="${nonce}">`
    const body = nonce ? html.replace('<style>', marked) : html
    await route.fulfill({ body, contentType: 'text/html', headers: { 'Content-Security-Policy': policy } })
  })
  await page.reload()
  await page.evaluate(() => {
    window.refused = []
    addEventListener('securitypolicyviolation', (event) => window.refused.push(event.effectiveDirective))
  })
}

const refused = (page) => page.evaluate(() => window.refused)

test("every block is drawn, and both modes work, under the manual's policy", async ({ editor, page, pageErrors }) => {
  test.slow()
  await reloadUnder(page, POLICY)
  const value = `Start $x^2$\n\n${everyBlock.value.replace(/^---[^]*?---\n/, '')}`
  await editor.mount({ ...everyBlock, value })
  await editor.setProps(() => ({ syntaxes: [syntaxes.math()] }))
  await expect(editor.rich.locator('math').first()).toBeVisible()
  await drawAll(page)
  await expect(page.locator('.rme-diagram img').first()).not.toHaveJSProperty('naturalWidth', 0)
  await expect(page.frameLocator('.rme-html iframe >> nth=0').locator('body')).toHaveCSS('display', 'flow-root')

  await editor.caretAfter('Start')
  await editor.paste({ text: 'bold', html: '<span style="font-weight: 700">bold</span>' })
  await switchTo(editor, 'Raw')
  await expect(page.locator('.cm-scroller')).toHaveCSS('display', 'flex')
  await editor.caretBefore('Start')
  await editor.type('A ')
  await button(page, 'Changes').click()
  await editor.expectMarkdown(value.replace('Start', 'A Start**bold**'))
  expect([await refused(page), await editor.calls('onError'), pageErrors]).toEqual([[], [], []])

  // The policy is in force.
  await page.evaluate(() => void setTimeout('window.ran = true'))
  await expect.poll(() => refused(page)).toEqual(['script-src'])
  pageErrors.splice(0)
})

test('with a nonce in place of inline styles, both modes work', async ({ editor, page, pageErrors }) => {
  await reloadUnder(page, POLICY.replace("'unsafe-inline'", "'nonce-c2FsdA'"), 'c2FsdA')
  const value = 'Start\n\n> 📘 Note\n\n| a |\n| :-: |\n\n```js\nconst a = 1\n```\n'
  await editor.mount({ value, mode: 'split' })
  await page.locator('.hljs-keyword').first().waitFor()
  await expect(page.locator('.cm-scroller')).toHaveCSS('display', 'flex')
  await expect(editor.rich.locator('th')).toHaveCSS('text-align', 'center')
  await editor.caretAfter('Start', { within: editor.raw })
  await editor.type('!')
  await editor.expectMarkdown(value.replace('Start', 'Start!'))
  expect(await refused(page)).toEqual([])

  // These two lose their styles and nothing else, and the browser says what it refused.
  await editor.setProps({ value: '```mermaid\ngraph LR\n  A --> B\n```\n\n<HTMLBlock>{`<p>Shown</p>`}</HTMLBlock>\n' })
  await expect(page.locator('.rme-diagram img')).not.toHaveJSProperty('naturalWidth', 0)
  await expect(page.frameLocator('.rme-html iframe').getByText('Shown')).toBeInViewport({ ratio: 1 })
  expect(await editor.calls('onError')).toEqual([])
  expect(pageErrors.splice(0).filter((error) => !/Content Security Policy/.test(error))).toEqual([])
})
