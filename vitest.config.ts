import { availableParallelism } from 'node:os'
import { configDefaults, defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/entries.ts'

/** The files that call `vi.mock`, which has no effect on a module that an earlier file has loaded. */
const MOCKING = ['kit/readme-kit.test.ts', 'playground/server/server.test.ts']

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    maxWorkers: Math.min(availableParallelism(), 8),
    // Parsing makes many short-lived objects, and with more room for them V8 collects far less often.
    execArgv: ['--max-semi-space-size=64'],
    // No test measures time, so this only ends one that hangs.
    testTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['**/*.test.{ts,tsx}'],
          exclude: [...configDefaults.exclude, ...MOCKING],
          // Loading the editor and warming it up costs more than most files' tests, so files share their modules.
          isolate: false,
        },
      },
      { extends: true, test: { name: 'isolated', include: MOCKING } },
    ],
  },
})
