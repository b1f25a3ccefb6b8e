import { createRequire } from 'node:module'
import { bundled } from '../support/bundles.ts'
import { serveHost } from '../support/host-server.ts'
import { expect, test as base } from '../support/index.ts'
import { Writer } from '../support/writer.ts'

const test = base.extend({
  /** Opens a page with this body, beside the bundle that the package has for a script tag. */
  open: [
    async ({ page }, use) => {
      const { bundleElement } = await import('../../scripts/build-element.ts')
      const server = await serveHost(
        await bundled('element', {}, ({ outDir }) => bundleElement(outDir, { minify: false })),
      )
      const vue = createRequire(import.meta.url).resolve('vue/dist/vue.global.js')
      await page.route('**/vue.js', (route) => route.fulfill({ path: vue }))
      await use(async (html) => {
        const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`
        await page.route(server.url, (route) => route.fulfill({ body, contentType: 'text/html' }))
        await page.goto(server.url)
        return new Writer(page)
      })
      server.close()
    },
    { timeout: 120_000 },
  ],
})

test('from a script tag, it is a styled field of its form', async ({ page, open }) => {
  const writer = await open(`
    <style>readme-editor { height: 300px } readme-editor::part(editor) { --rme-font-size: 20px }</style>
    <form onsubmit="sent.push([...new FormData(this)]); return false"><fieldset>
      <label for="body">Page</label>
      <readme-editor id="body" name="body" dialect="gfm" required></readme-editor>
    </fieldset><button>Send</button></form>
    <script>
      var [sent, heard, element] = [[], [], document.querySelector('readme-editor')]
      element.labels = { modeRaw: 'Source' }
      for (const type of ['save', 'mode-change']) element.addEventListener(type, ({ detail }) => heard.push(detail))
      document.forms[0].onchange = ({ target }) => (window.changed = target.value)
    </script>
    <script type="module">
      import { math } from './readme-editor.js'
      element.syntaxes = [math()]
    </script>`)
  const send = async () => (await page.getByText('Send').click(), page.evaluate(() => sent.splice(0)))
  await expect(page.getByRole('textbox', { name: 'Page' })).toHaveCSS('font-size', '20px')
  expect((await page.locator('.rme').boundingBox()).height).toBe(300)
  expect(await send()).toEqual([])

  await page.evaluate(() => (element.value = '$x$ and __more__\r\n'))
  await expect(page.locator('math')).toBeVisible()
  await page.locator('label').click()
  await writer.press('Mod+End')
  await writer.type('\n/quote')
  await expect(page.getByRole('option', { name: 'Quote' })).toBeVisible()
  await writer.screenshot('element')
  await writer.type('\nOne')
  const value = '$x$ and __more__\r\n\r\n> One\r\n'
  await writer.press('Mod+s')
  await expect.poll(() => page.evaluate(() => [changed, ...heard])).toEqual([value, value])
  await page.getByRole('button', { name: 'Source' }).click()
  await expect(writer.raw).toBeFocused()
  expect(await page.evaluate(() => heard.at(-1))).toBe('raw')
  await page.evaluate(() => document.forms[0].reset())
  expect(await send()).toEqual([[['body', value]]])

  await page.evaluate(() => element.remove())
  await page.locator('fieldset').evaluate((fieldset) => Object.assign(fieldset, { disabled: true }).append(element))
  await expect(writer.rich).toHaveAttribute('contenteditable', 'false')
  await expect(writer.rich).toContainText('One')
  expect(await send()).toEqual([[]])
})

test('in Vue, it takes v-model, bound props and listeners', async ({ page, open }) => {
  const writer = await open(`
    <main></main><script src="vue.js"></script>
    <script type="module">
      import './readme-editor.js'
      const app = Vue.createApp({
        data: () => ({ page: '__Hi__ {user.name}\\n', reads: false, saved: '', variables: [{ name: 'name', value: 'Robin' }] }),
        template: \`<readme-editor v-model="page" :variables="variables" :readonly="reads" @save="saved = $event.detail" />
          <output>{{ page }}|{{ saved }}</output><input type="checkbox" v-model="reads"><a @click="page = 'Next'">Load</a>\`,
      })
      app.config.compilerOptions.isCustomElement = (tag) => tag === 'readme-editor'
      app.config.warnHandler = (message) => console.error(message)
      app.mount('main')
    </script>`)
  await writer.rich.getByText('Hi').click()
  await writer.press('End')
  await writer.type(', hello')
  await writer.press('Mod+s')
  await expect(page.locator('output')).toHaveText('__Hi__ {user.name}, hello |__Hi__ {user.name}, hello')
  await page.getByRole('checkbox').check()
  await expect(page.getByRole('article')).toHaveText('Hi Robin, hello')
  await page.getByText('Load').click()
  await expect(page.getByRole('article')).toHaveText('Next')
})
