import type { Browser } from '@playwright/test'
import { join } from 'node:path'
import { measureEdit } from './browser/edit.ts'
import { type Measure, MEASURES, timeEditors, type Timing } from './browser/timing.ts'
import { OUTCOMES, typeLetters } from './browser/typed-letter.ts'
import { type Bundle, FIRST_LOAD_BUDGET, heaviestParts } from './bundle.ts'
import { type EditorName, EDITORS } from './editors.ts'
import { measureHardInput } from './node/hard-input.ts'
import { measureProjects } from './node/projects.ts'
import { measureScaling } from './node/scaling.ts'
import type { Options, Part } from './options.ts'
import { generatePage, KB, readCorpus, type Sample, sizeName, withEnterAndCallout } from './pages.ts'
import { figure, median, printTable, ratioTarget, spread, type Target } from './report.ts'
import { measureDiffs, withReview } from './review.ts'

/** What the parts of a run share. */
export interface Run {
  options: Options
  /** Starts the browser when it is first needed. */
  browser(): Promise<Browser>
  /** Where builds go. */
  folder: string
  bundleOf(editor: EditorName): Promise<Bundle>
}

/** The most that our times may be, as ratios to TipTap's, by the page's size in KB. */
const RATIOS: Record<number, { firstScreen: number; key: number } | undefined> = {
  3: { firstScreen: 1, key: 1 },
  10: { firstScreen: 0.8, key: 0.8 },
  100: { firstScreen: 0.3, key: 0.33 },
  1000: { firstScreen: 0.03, key: 0.15 },
}

type Timings = Partial<Record<EditorName, Timing>>

/** Times each editor on each page, and prints a table. */
async function timePages(run: Run, title: string, samples: Sample[], editors: EditorName[]): Promise<Timings[]> {
  const measures = (Object.keys(MEASURES) as Measure[]).slice(0, samples[0]?.enterWord ? undefined : 3)
  const bundles: Bundle[] = []
  for (const editor of editors) bundles.push(await run.bundleOf(editor))
  const rows: string[][] = []
  const pages: Timings[] = []
  for (const sample of samples) {
    const timings = await timeEditors(await run.browser(), bundles, sample, run.options)
    for (const [index, timing] of timings.entries()) {
      const cells = measures.map((measure) => {
        const times = timing[measure]
        return times.length > 1 ? `${figure(median(times))} (${spread(times)})` : times.map(figure).join()
      })
      if (timing.failure) cells[cells.includes('') ? cells.indexOf('') : cells.length - 1] += ` ${timing.failure}`
      rows.push([sample.name, EDITORS[editors[index]].title, ...cells])
      console.error(`${sample.name}, ${editors[index]}: ${cells.join(' / ')}`)
    }
    pages.push(Object.fromEntries(editors.map((editor, index) => [editor, timings[index]])))
  }
  const unit = run.options.clock === 'cpu' ? 'in ms, of CPU time for keys' : 'in ms'
  printTable(`${title}, ${unit}`, ['Page', 'Editor', ...measures.map((measure) => MEASURES[measure])], rows)
  return pages
}

function corpusFor(title: string, { corpus }: Options): Sample[] {
  const samples = readCorpus(corpus)
  if (samples.length === 0) console.log(`${title}: skipped, as there are no pages in ${corpus}.\n`)
  return samples
}

/** Each part prints its figures, and returns the targets that depend on them. */
export const PARTS: Record<Part, (run: Run) => Promise<Target[]>> = {
  async size({ options: { editors, profile }, bundleOf }) {
    // A build for profiling is not minified.
    if (profile) return []
    const rows: string[][] = []
    for (const editor of editors)
      rows.push([EDITORS[editor].title, figure((await bundleOf(editor)).firstLoad.bytes / KB)])
    printTable('First load, gzipped', ['Editor', 'KB'], rows)
    if (!editors.includes('ours')) return []
    const ours = await bundleOf('ours')
    if (ours.firstLoad.bytes > FIRST_LOAD_BUDGET) {
      const heaviest = heaviestParts(ours).slice(0, 25)
      printTable(
        'The heaviest parts of ours, each gzipped alone',
        ['Part', 'KB'],
        heaviest.map(({ name, bytes }) => [name, figure(bytes / KB)]),
      )
    }
    return [{ name: 'First load, KB', measured: ours.firstLoad.bytes / KB, most: FIRST_LOAD_BUDGET / KB }]
  },

  async plain(run) {
    const { sizes, editors } = run.options
    const pages = await timePages(
      run,
      'Plain GFM',
      sizes.map((size) => withEnterAndCallout(generatePage('plain', size))),
      editors,
    )
    return pages.flatMap(({ ours, tiptap }, index) => {
      const [size, most] = [sizeName(sizes[index]), RATIOS[sizes[index]]]
      if (!ours || !tiptap || !most) return []
      return (['firstScreen', 'key', 'enter', 'callout'] as const).map((measure) =>
        ratioTarget(
          `${MEASURES[measure]} to TipTap's, ${size}`,
          ours[measure],
          tiptap[measure],
          measure === 'firstScreen' ? most.firstScreen : most.key,
        ),
      )
    })
  },

  async shapes(run) {
    const { editors, shapes, shapeSize } = run.options
    if (!editors.includes('ours')) return []
    const samples = shapes.map((shape) => generatePage(shape, shapeSize))
    const keys = (await timePages(run, 'Other shapes of page', samples, ['ours'])).map(({ ours }) => ours!.key)
    if (shapes[0] !== 'plain') return []
    return samples
      .map(({ name }, index) => ratioTarget(`Keystroke to a plain page's: ${name}`, keys[index], keys[0], 1.5))
      .slice(1)
  },

  async project({ options: { editors, projects, projectSizes }, folder }) {
    return editors.includes('ours') ? measureProjects(projects, projectSizes, join(folder, 'project')) : []
  },

  async edit({ options: { editors, projectSizes, opens }, browser, folder }) {
    return editors.includes('ours') ? measureEdit(await browser(), projectSizes, opens, join(folder, 'edit')) : []
  },

  async node({ options: { editors, sizes, limit }, folder }) {
    return editors.includes('ours') ? measureScaling(sizes, join(folder, 'node'), limit) : []
  },

  async hard({ options: { editors, sizes, limit }, folder }) {
    const large = sizes.filter((size) => size >= 100)
    return editors.includes('ours') ? measureHardInput(large, join(folder, 'hard'), limit) : []
  },

  async review(run) {
    if (!run.options.editors.includes('ours')) return []
    const plain = generatePage('plain', 100)
    const [alone, reviewed] = await timePages(run, 'Review', [plain, withReview(plain)], ['ours'])
    const name = "Keystroke to a plain page's: 200 changes and 200 threads, 100 KB"
    const diffs = await measureDiffs(join(run.folder, 'review'), run.options.limit)
    return [ratioTarget(name, reviewed.ours!.key, alone.ours!.key, 1.5), ...diffs]
  },

  async largest(run) {
    const title = 'The largest corpus pages'
    const samples = corpusFor(title, run.options).sort((a, b) => b.text.length - a.text.length)
    if (samples.length > 0) await timePages(run, title, samples.slice(0, run.options.largest), run.options.editors)
    return []
  },

  async letter({ options, browser, bundleOf }) {
    const all = corpusFor('A typed letter', options)
    const samples = all.filter((_, index) => index % options.every === 0)
    if (samples.length === 0) return []
    const rows: string[][] = []
    for (const editor of options.editors.filter((name) => name !== 'floor')) {
      console.error(`A typed letter, ${editor}`)
      const outcomes = await typeLetters(await browser(), await bundleOf(editor), samples, Math.min(options.limit, 15))
      rows.push([
        EDITORS[editor].title,
        ...OUTCOMES.map((kind) => String(outcomes.filter((outcome) => outcome === kind).length)),
      ])
    }
    printTable(`A typed letter, in ${samples.length} of ${all.length} corpus pages`, ['Editor', ...OUTCOMES], rows)
    return []
  },
}
