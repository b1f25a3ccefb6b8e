import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { HARD_INPUTS } from '../../kit/tests/hard-inputs.ts'
import { projectRoot } from '../../scripts/entries.ts'
import { bundleScript } from '../bundle.ts'
import { KB, sizeName } from '../pages.ts'
import { figure, printTable, type Target } from '../report.ts'

/** These mean something only to an optional syntax, so they are read with all eight on. */
const FOR_SYNTAXES = /\$|:::|!\[\[/

/** Times each hard input at each size, in a process of its own with a 1 GB heap. `limit` is in seconds a process. */
export async function measureHardInput(sizes: number[], folder: string, limit: number): Promise<Target[]> {
  const script = await bundleScript(join(projectRoot, 'bench/node/open-hard-input.ts'), folder)
  const results = Object.entries(HARD_INPUTS).map(([name, make]) => {
    const times = sizes.map((size) => {
      const flags = ['--max-old-space-size=1024', script, FOR_SYNTAXES.test(name) ? 'syntaxes' : 'dialect']
      const options = { input: make(size * KB), encoding: 'utf8', timeout: limit * 1000 } as const
      const { status, signal, stdout } = spawnSync(process.execPath, flags, options)
      return status === 0 ? Number(stdout) : signal === 'SIGTERM' ? `over ${limit} s` : 'fails'
    })
    console.error(`${name}: ${times.map(cell).join(' / ')}`)
    return { name, times }
  })
  const rows = results.map(({ name, times }) => [name, ...times.map(cell)])
  printTable('Hard input in Node, in ms', ['Input', ...sizes.map(sizeName)], rows)

  if (!sizes.includes(100)) return []
  const slowest = Math.max(...results.map(({ times }) => Number(times[sizes.indexOf(100)])))
  return [{ name: 'The slowest hard input at 100 KB, in seconds', measured: slowest / 1000 || undefined, most: 5 }]
}

const cell = (time: number | string): string => (typeof time === 'number' ? figure(time) : time)
