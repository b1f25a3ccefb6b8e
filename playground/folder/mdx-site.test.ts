import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { isMdxSite } from './mdx-site.ts'

test.each([
  [{ 'docusaurus.config.ts': '' }, '.', true],
  [{ 'docusaurus.config.js': '' }, 'docs', true],
  [{ 'astro.config.mjs': '' }, 'src/content/docs', true],
  [{ 'mint.json': '{}' }, '.', true],
  [{ 'docs.json': '{"navigation": {}}' }, '.', true],
  [{ 'next.config.mjs': "import nextra from 'nextra'" }, 'content', true],
  [{ 'next.config.mjs': 'export default {}' }, '.', false],
  [{ 'docs.json': '[]' }, '.', false],
  [{ 'mint.json': '{}', 'other/.git': '' }, 'other', false],
])('with %j, whether %s is in an MDX site is %s', (files, folder, expected) => {
  const root = mkdtempSync(join(tmpdir(), 'site-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  mkdirSync(join(root, folder), { recursive: true })
  for (const [path, text] of Object.entries({ '.git': '', ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  expect(isMdxSite(join(root, folder))).toBe(expected)
})
