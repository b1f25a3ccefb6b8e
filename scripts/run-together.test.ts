import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'

const run = (...commands) =>
  spawnSync(process.execPath, ['--import', 'tsx', 'scripts/run-together.ts', ...commands], { encoding: 'utf8' })

test('passes when every command does', () => {
  expect(run('echo one', 'echo two').status).toBe(0)
})

test('fails when one command does, names it, and still runs the others', () => {
  const { status, stdout, stderr } = run('exit 3', 'echo one', 'echo two')
  expect([status, stderr]).toEqual([1, 'Failed: exit 3\n'])
  expect(stdout.match(/^(one|two)/gm).sort()).toEqual(['one', 'two'])
})
