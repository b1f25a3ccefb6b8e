import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { bundled } from '../support/bundles.ts'
import { serveHost } from '../support/host-server.ts'
import { expect, test } from '../support/index.ts'
import { Writer } from '../support/writer.ts'

const root = join(import.meta.dirname, 'hydrating-host')
const REACTS = { 19: {}, 18: { react: 'react-18', 'react-dom': 'react-dom-18' } }

for (const [version, substitutes] of Object.entries(REACTS)) {
  test(`React ${version} hydrates what a server rendered, with no warning`, async ({ page }) => {
    test.slow()
    const props = { defaultValue: '# Title\n\nText\n', defaultMode: 'split', theme: 'auto' }
    const command = ['--import', 'tsx', join(root, 'server.ts'), JSON.stringify(props)]
    const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' })
    expect(stderr).toBe('')
    expect(stdout).toContain('class="rme"')

    const server = await serveHost(await bundled(`hydrating-${version}`, { root, substitutes, development: true }))
    try {
      await page.emulateMedia({ colorScheme: 'dark' })
      await page.goto(server.url)
      await page.evaluate(([html, given]) => window.hydrate(html, given), [stdout, props])
      const writer = new Writer(page)
      await writer.caretAfter('Text', { within: writer.rich })
      await writer.type('!')
      await expect(writer.raw).toContainText('Text!')
      await expect(page.locator('.rme')).toHaveAttribute('data-theme', 'dark')
      expect(await page.evaluate(() => window.markdown)).toBe('# Title\n\nText!\n')
    } finally {
      server.close()
    }
  })
}
