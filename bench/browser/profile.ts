import { printTable } from '../report.ts'
import type { Tab } from './tab.ts'

const TOP = 25

interface Profile {
  nodes: { id: number; callFrame: { functionName: string; url: string; lineNumber: number }; children?: number[] }[]
  samples?: number[]
  timeDeltas?: number[]
}

function printTopFunctions({ nodes, samples = [], timeDeltas = [] }: Profile): void {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  const sampled = new Map<number, number>()
  samples.forEach((id, at) => sampled.set(id, (sampled.get(id) ?? 0) + timeDeltas[at] / 1000))
  const functions = new Map<string, { name: string; self: number; total: number }>()
  const onStack = new Set<string>()

  const visit = (id: number): number => {
    const { callFrame, children = [] } = byId.get(id) ?? nodes[0]
    const place = callFrame.url && ` ${callFrame.url.split('/').at(-1)}:${callFrame.lineNumber + 1}`
    const name = (callFrame.functionName || '(anonymous)') + place
    const times = functions.get(name) ?? { name, self: 0, total: 0 }
    functions.set(name, times)
    // A function that calls itself counts once.
    const isOutermost = !onStack.has(name)
    onStack.add(name)
    const self = sampled.get(id) ?? 0
    const total = children.reduce((sum, child) => sum + visit(child), self)
    times.self += self
    if (isOutermost) {
      times.total += total
      onStack.delete(name)
    }
    return total
  }
  visit(nodes[0].id)

  const working = [...functions.values()].filter(({ name }) => name !== '(root)' && name !== '(idle)')
  for (const order of ['self', 'total'] as const) {
    const top = working.sort((a, b) => b[order] - a[order]).slice(0, TOP)
    printTable(
      `Top functions by ${order} time, in ms`,
      ['Function', 'Self', 'Total'],
      top.map(({ name, self, total }) => [name, self.toFixed(1), total.toFixed(1)]),
    )
  }
}

/** Runs `work`, and prints a CPU profile of it if `isWanted`. */
export async function profiled<Result>(tab: Tab, isWanted: boolean, work: () => Promise<Result>): Promise<Result> {
  if (!isWanted) return work()
  const session = await tab.page.context().newCDPSession(tab.page)
  await session.send('Profiler.enable')
  await session.send('Profiler.setSamplingInterval', { interval: 250 })
  await session.send('Profiler.start')
  const result = await work()
  printTopFunctions((await session.send('Profiler.stop')).profile)
  return result
}
