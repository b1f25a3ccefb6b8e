import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { configDefaults, defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'
import { sourceAliases } from './scripts/entries.ts'

/** The files that call `vi.mock`, which has no effect on a module that an earlier file has loaded. */
const MOCKING = ['kit/readme-kit.test.ts', 'playground/folder/write-files.test.ts', 'playground/server/server.test.ts']

const needsDom = ({ moduleId }: TestSpecification) => readFileSync(moduleId, 'utf8').includes('@vitest-environment')

/** Runs the files of one environment together. Vitest replaces a worker, and loads all again, at each change of one. */
class ByEnvironment extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files)
    return [...sorted.filter(needsDom), ...sorted.filter((file) => !needsDom(file))]
  }
}

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    maxWorkers: Math.min(availableParallelism(), 8),
    // Parsing makes many short-lived objects, and with more room for them V8 collects far less often.
    execArgv: ['--max-semi-space-size=64'],
    sequence: { sequencer: ByEnvironment },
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
