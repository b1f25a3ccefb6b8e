// What a key costs at 10 KB and at 1 MB, and how long it takes to arrive with 50 writers on one page. Both are measured
// beside y-tiptap's own binding in the same run.
//   npx tsx bench/collaboration.ts [--writers 50] [--seconds 10] [--sections 50]
// Every writer has a Yjs document and a WebSocket to Hocuspocus, on loopback, and types a letter each second. One of
// them also does what a rich editor does: it reads the document on each update.
// All of them and the server share one thread, and nothing is drawn.
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { Hocuspocus } from '@hocuspocus/server'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { cpus, loadavg } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { WebSocket, WebSocketServer } from 'ws'
import { type Binding, ours, pageOf, stock, typeIn } from './collaboration-bindings.ts'
import { measureKeys } from './collaboration-keys.ts'

const { values } = parseArgs({
  options: {
    writers: { type: 'string', default: '50' },
    seconds: { type: 'string', default: '10' },
    sections: { type: 'string', default: '50' },
  },
})
const [WRITERS, SECONDS, SECTIONS] = [values.writers, values.seconds, values.sections].map(Number)
if (![WRITERS - 1, SECONDS, SECTIONS].every((number) => Number.isInteger(number) && number > 0 && number <= 300))
  throw new Error('Give at least 2 writers, and whole numbers up to 300.')

const PAGE = pageOf(SECTIONS)

/** Warms up the JIT, as a writer's first few seconds would. */
function warmUp(binding: Binding): void {
  for (let round = 0; round < 30; round++) {
    const writer = binding.open(binding.seed(PAGE))
    writer.edit((content) => typeIn(content, round % SECTIONS))
    writer.show()
  }
}

async function measure(binding: Binding): Promise<{ shown: number[]; everywhere: number[]; cpu: number }> {
  const hocuspocus = new Hocuspocus({ onLoadDocument: async () => binding.seed(PAGE) })
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  server.on('connection', (socket, request) => hocuspocus.handleConnection(socket, request))
  await once(server, 'listening')
  const url = `ws://127.0.0.1:${(server.address() as AddressInfo).port}`
  const providers = Array.from({ length: WRITERS }, () => {
    const websocketProvider = new HocuspocusProviderWebsocket({ url, WebSocketPolyfill: WebSocket })
    const provider = new HocuspocusProvider({ name: 'page', websocketProvider })
    provider.attach()
    return provider
  })
  await until(() => providers.every((provider) => provider.isSynced))

  const underway = new Map<string, { at: number; waiting: number }>()
  const times = { shown: [] as number[], everywhere: [] as number[] }
  const writers = providers.map((provider, index) => {
    const doc = provider.document
    const writer = binding.open(doc)
    doc.on('afterTransaction', ({ origin, beforeState, afterState }) => {
      if (origin !== provider) return
      if (index === 0) writer.show()
      for (const [client, end] of afterState) {
        for (let clock = beforeState.get(client) ?? 0; clock < end; clock++) {
          const edit = underway.get(`${client} ${clock}`)!
          if (index === 0) times.shown.push(performance.now() - edit.at)
          if (--edit.waiting === 0) times.everywhere.push(performance.now() - edit.at)
        }
      }
    })
    return { doc, writer }
  })

  const cpuBefore = process.cpuUsage()
  await Promise.all(
    writers.map(async ({ doc, writer }, index) => {
      await sleep((index * 1000) / WRITERS)
      for (let clock = 0; clock < SECONDS; clock++) {
        underway.set(`${doc.clientID} ${clock}`, { at: performance.now(), waiting: WRITERS - 1 })
        // Two writers share each paragraph.
        writer.edit((content) => typeIn(content, (index >> 1) % SECTIONS))
        await sleep(1000)
      }
    }),
  )
  await until(() => times.everywhere.length === WRITERS * SECONDS)
  const { user, system } = process.cpuUsage(cpuBefore)
  for (const provider of providers) {
    provider.destroy()
    provider.configuration.websocketProvider.destroy()
  }
  server.close()
  return { ...times, cpu: (user + system) / 1000 / (WRITERS * SECONDS) }
}

async function until(isDone: () => boolean): Promise<void> {
  for (let tries = 0; !isDone(); tries++) {
    if (tries === 600) throw new Error('The writers did not hear from each other within a minute.')
    await sleep(100)
  }
}

const percentile = (times: number[], share: number): number =>
  times.toSorted((a, b) => a - b)[Math.floor((times.length - 1) * share)]

type Row = Record<string, number>

function print(title: string, theirs: Row, mine: Row): void {
  const ratio = Object.fromEntries(Object.keys(mine).map((column) => [column, mine[column] / theirs[column]]))
  const rows = { [stock.name]: theirs, [ours.name]: mine, ratio }
  for (const row of Object.values(rows)) for (const column in row) row[column] = Number(row[column].toFixed(2))
  console.log(title)
  console.table(rows)
}

async function measureArrival(binding: Binding): Promise<Row> {
  const { shown, everywhere, cpu } = await measure(binding)
  return {
    'read by one, median ms': percentile(shown, 0.5),
    'read by one, p95 ms': percentile(shown, 0.95),
    'at all, median ms': percentile(everywhere, 0.5),
    'at all, p95 ms': percentile(everywhere, 0.95),
    'CPU ms an edit': cpu,
  }
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`)
for (const binding of [stock, ours]) warmUp(binding)
const title = `${WRITERS} writers, ${WRITERS * SECONDS} edits, a page of ${PAGE.length} characters`
print(title, await measureArrival(stock), await measureArrival(ours))
print('One key on a page of 10 KB', measureKeys(stock, 10_000, 1000), measureKeys(ours, 10_000, 1000))
print('One key on a page of 1 MB', measureKeys(stock, 1_000_000, 50), measureKeys(ours, 1_000_000, 50))
process.exit()
