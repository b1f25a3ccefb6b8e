import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Runs `npx readme-editor` on a small project, in an app that has the package installed. */
export function runCommand(app: string, version: string): void {
  function npx(args: string, expectedStatus: number): string {
    console.log(`$ npx readme-editor ${args}`)
    // With `--no`, npx fails instead of fetching a package of that name.
    const { status, stdout, stderr } = spawnSync(`npx --no -- readme-editor ${args}`, {
      cwd: app,
      shell: true,
      encoding: 'utf8',
    })
    assert.equal(status, expectedStatus, stdout + stderr)
    return stdout
  }
  const guides = join(app, 'manual/docs/Guides')
  mkdirSync(guides, { recursive: true })
  writeFileSync(join(guides, '_order.yaml'), '- start\n- limits\n')
  writeFileSync(join(guides, 'start.md'), '---\ntitle: Start\n---\n[Limits](doc:limit)\n')
  writeFileSync(
    join(guides, 'limits.md'),
    '---\ntitle: Limits\n---\n\n[block:api-header]\n{"title":"Burst"}\n[/block]\n',
  )

  assert.equal(npx('--version', 0), `${version}\n`)
  assert.match(npx('check manual', 1), /^manual\/docs\/Guides\/start\.md:4:10: error: .*\[broken-link\]$/m)
  npx('check manual --fix', 0)
  npx('check manual --no-such-flag', 2)
  npx('modernize manual', 0)
  assert.equal(readFileSync(join(guides, 'limits.md'), 'utf8'), '---\ntitle: Limits\n---\n\n## Burst\n')
}
