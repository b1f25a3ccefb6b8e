import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { bundleScript } from '../bundle.ts'
import { projectRoot } from '../../scripts/entries.ts'
import { generatePage, KB, sizeName } from '../pages.ts'
import { figure, printTable, ratio, type Target } from '../report.ts'
import type { Costs } from './open-and-save.ts'

/** Measures `openMarkdown` and a save at each size, each in a process of its own. `limit` is in seconds a size. */
export async function measureScaling(sizes: number[], folder: string, limit: number): Promise<Target[]> {
  const script = await bundleScript(join(projectRoot, 'bench/node/open-and-save.ts'), folder)
  const costs = new Map<number, Partial<Costs>>()
  const rows = sizes.map((size) => {
    const { status, signal, stdout } = spawnSync(process.execPath, ['--expose-gc', script], {
      input: JSON.stringify(generatePage('plain', size)),
      stdio: ['pipe', 'pipe', 'inherit'],
      encoding: 'utf8',
      timeout: limit * 1000,
    })
    if (status !== 0) return [sizeName(size), signal === 'SIGTERM' ? `over ${limit} s` : 'fails', '', '']
    const cost: Costs = JSON.parse(stdout)
    costs.set(size, cost)
    return [sizeName(size), figure(cost.open), figure(cost.memory / KB), figure(cost.save)]
  })
  printTable('`openMarkdown` in Node', ['Page', 'Open, ms', 'Memory held, KB', 'Save of one letter, ms'], rows)

  return sizes.flatMap((size) => {
    const [cost = {}, tenth = {}] = [costs.get(size), costs.get(size / 10)]
    const targets: Target[] = []
    if (sizes.includes(size / 10)) {
      const step = `${sizeName(size)} to ${sizeName(size / 10)}`
      targets.push(
        { name: `\`openMarkdown\` time, ${step}`, measured: ratio(cost.open, tenth.open), most: 13 },
        { name: `\`openMarkdown\` memory, ${step}`, measured: ratio(cost.memory, tenth.memory), most: 13 },
      )
    }
    if (size === 1000)
      targets.push({ name: 'Save of one letter to opening, 1 MB', measured: ratio(cost.save, cost.open), most: 0.01 })
    return targets
  })
}
