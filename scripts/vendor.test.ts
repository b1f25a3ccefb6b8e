import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Bold } from 'lucide'
import { expect, test } from 'vitest'
import { vendor } from './vendor.ts'

test('the built modules get their icons and Mermaid from dist/vendor, which names no package', async ({
  onTestFinished,
}) => {
  const dist = mkdtempSync(join(tmpdir(), 'dist-'))
  onTestFinished(() => rmSync(dist, { recursive: true }))
  mkdirSync(join(dist, 'ui'))
  const source = `export { Bold as icon } from 'lucide'\nexport const load = () => import('@fortawesome/free-brands-svg-icons')\n`
  writeFileSync(join(dist, 'ui/icons.js'), source)
  vendor(dist)

  const { icon, load } = await import(join(dist, 'ui/icons.js'))
  expect(icon).toEqual(Bold)
  expect((await load()).fab.faGithub.iconName).toBe('github')
  const read = (file) => readFileSync(join(dist, 'vendor', file), 'utf8')
  const files = readdirSync(join(dist, 'vendor'), { recursive: true })
  expect(files.filter((file) => /^lucide.*\.js$/.test(file))).toHaveLength(2)
  expect(files.filter((file) => /\.m?js$/.test(file) && /\bdefine\(\["/.test(read(file)))).toEqual([])
  expect(read('free-solid-svg-icons/LICENSE')).toContain('CC BY 4.0')
  expect(read('mermaid/LICENSE')).toMatch(/^# mermaid$[^]*^# d3$/m)
})
