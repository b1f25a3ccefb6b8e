// How long an edit takes to arrive with 50 writers on one page, beside y-tiptap's own binding in the same run.
//   npx tsx bench/collaboration.ts [--writers 50] [--seconds 10] [--sections 50]
// Every writer has a Yjs document and a WebSocket to Hocuspocus, on loopback, and types a letter each second. One of
// them also does what a rich editor does: it reads the document on each update, and with ours also writes the
// Markdown, five times a second. All of them and the server share one thread, and nothing is drawn.
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider'
import { Hocuspocus } from '@hocuspocus/server'
import type { Node } from '@tiptap/pm/model'
import { Transform } from '@tiptap/pm/transform'
import type { EditorView } from '@tiptap/pm/view'
import { initProseMirrorDoc, ProsemirrorBinding, prosemirrorToYDoc, updateYFragment } from '@tiptap/y-tiptap'
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { cpus, loadavg } from 'node:os'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { WebSocket, WebSocketServer } from 'ws'
import { type Doc, encodeStateAsUpdate, type XmlElement } from 'yjs'
import { markdownToYDoc } from '../collaboration/index.ts'
import { rootOf } from '../collaboration/layout.ts'
import { contentOf } from '../collaboration/shared-page.ts'
import { languageOf } from '../kit/language.ts'
import { openPage } from '../schema/page.ts'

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

const section = (n: number): string =>
  `## Part ${n}\n\nA paragraph with **bold** text, \`code\` and a [link](/to/${n}), long enough to be a sentence.\n\n` +
  `- One item\n- Another item\n\n| Key | Value |\n| --- | --- |\n| a | ${n} |\n`
const PAGE = Array.from({ length: SECTIONS }, (_, n) => section(n)).join('\n')
const language = languageOf()

/** How a binding seeds a page, and what a writer does with it. */
interface Binding {
  name: string
  seed(): Doc
  open(doc: Doc): { edit(change: (content: Node) => Node): void; show(): void }
}

const ours: Binding = {
  name: 'readme-editor',
  seed: () => markdownToYDoc(PAGE),
  open(doc) {
    const content = contentOf(rootOf(doc).get(0) as XmlElement, language)
    doc.on('beforeObserverCalls', (transaction) => content.sequence.noteDeletions(transaction))
    content.tree.read()
    return {
      edit: (change) => doc.transact((transaction) => void content.write(transaction, change(content.tree.read()))),
      show: () => void content.tree.read(),
    }
  },
}

const stock: Binding = {
  name: 'y-tiptap',
  seed: () => prosemirrorToYDoc(openPage(PAGE, language).doc, 'default'),
  open(doc) {
    const fragment = doc.getXmlFragment('default')
    const { meta } = initProseMirrorDoc(fragment, language.schema)
    const binding = new ProsemirrorBinding(fragment, meta.mapping)
    // y-tiptap's binding reads only the schema from its view.
    binding.prosemirrorView = { state: { schema: language.schema } } as EditorView
    fragment.observeDeep((_, { changedParentTypes }) => {
      for (const type of changedParentTypes.keys()) meta.mapping.delete(type as unknown as XmlElement)
    })
    const read = (): Node => language.schema.topNodeType.create(null, binding['createDocumentContent']())
    return { edit: (change) => doc.transact(() => updateYFragment(doc, fragment, change(read()), binding)), show: read }
  },
}

/** Types a letter at the end of a section's paragraph. */
function typeIn(content: Node, sectionIndex: number): Node {
  const end = content.resolve(0).posAtIndex(sectionIndex * 4 + 2) - 1
  return new Transform(content).insert(end, language.schema.text('x')).doc
}

/** Warms up the JIT, as a writer's first few seconds would. */
function warmUp(binding: Binding): void {
  for (let round = 0; round < 30; round++) {
    const writer = binding.open(binding.seed())
    writer.edit((content) => typeIn(content, round % SECTIONS))
    writer.show()
  }
}

async function measure(binding: Binding): Promise<{ shown: number[]; everywhere: number[]; cpu: number }> {
  const hocuspocus = new Hocuspocus({ onLoadDocument: async () => binding.seed() })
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

console.log(`${WRITERS} writers, ${WRITERS * SECONDS} edits, a page of ${PAGE.length} characters`)
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`)
const rows: Record<string, Record<string, number>> = {}
for (const binding of [stock, ours]) {
  warmUp(binding)
  const { shown, everywhere, cpu } = await measure(binding)
  rows[binding.name] = {
    'read by one, median ms': percentile(shown, 0.5),
    'read by one, p95 ms': percentile(shown, 0.95),
    'at all, median ms': percentile(everywhere, 0.5),
    'at all, p95 ms': percentile(everywhere, 0.95),
    'CPU ms an edit': cpu,
    'seed KB': encodeStateAsUpdate(binding.seed()).length / 1000,
  }
}
const [mine, theirs] = [rows[ours.name], rows[stock.name]]
rows.ratio = Object.fromEntries(Object.keys(mine).map((column) => [column, mine[column] / theirs[column]]))
for (const row of Object.values(rows)) for (const column in row) row[column] = Number(row[column].toFixed(2))
console.table(rows)
process.exit()
