import type { Browser } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Bundle } from '../bundle.ts'
import type { Sample } from '../pages.ts'
import { median } from '../report.ts'
import { profiled } from './profile.ts'
import { NoFigure, Tab, within } from './tab.ts'

/** What is timed on a page, by its name in the report. */
export const MEASURES = {
  firstScreen: 'First screen',
  wholePage: 'Whole page',
  key: 'Letter',
  enter: 'Enter',
  callout: 'Letter in a callout',
}

/** A key of `MEASURES`. */
export type Measure = keyof typeof MEASURES

/** Milliseconds, one figure for each round, and why any is missing. A key's figure is the median of that round's keys. */
export type Timing = Record<Measure, number[]> & { failure?: string }

/** How many samples to take, and within what time. */
export interface TimingOptions {
  opens: number
  keys: number
  /** The seconds allowed for an opening, and again for each kind of key. */
  limit: number
  /** With `cpu`, a key's time is the CPU time of the page's main thread, which other programs hardly change. */
  clock: 'wall' | 'cpu'
  profile?: 'first' | 'load' | 'key'
}

/** A slow editor gets fewer samples: after so many milliseconds, no further key is begun in a round, and no further round. */
const ENOUGH = { keys: 3000, rounds: 60_000 }
const LEAST_KEYS = 3
const WARM_UP_KEYS = 2
const BETWEEN_KEYS = 60
const FRAME = 1000 / 60
/** Lets the browser finish starting a new context's processes, which would take a core from the editor. */
const BEFORE_OPENING = 1500
/** Lets an editor finish what it does when a page has opened, such as loading a grammar. */
const BEFORE_KEYS = 500

/** Calls `press` again and again in a word, and gives the median of its times and the number of calls. */
async function timePresses(tab: Tab, word: string, press: () => Promise<number>, { keys, profile }: TimingOptions) {
  await tab.placeCaret({ word })
  await sleep(BEFORE_KEYS)
  for (let count = 0; count < WARM_UP_KEYS; count++) await press()
  const times: number[] = []
  await profiled(tab, profile === 'key', async () => {
    const end = performance.now() + ENOUGH.keys
    while (times.length < keys && (times.length < LEAST_KEYS || performance.now() < end)) {
      // A time includes the wait for the next frame. With a fixed pause, all keys would fall at one moment of a frame.
      await sleep(BETWEEN_KEYS + Math.random() * FRAME)
      times.push(await press())
    }
  })
  return { time: median(times), presses: WARM_UP_KEYS + times.length }
}

async function timeLetters(tab: Tab, word: string, options: TimingOptions): Promise<number> {
  const { time, presses } = await timePresses(tab, word, () => tab.press('q', options.clock), options)
  const typed = word.slice(0, 2) + 'q'.repeat(presses) + word.slice(2)
  const markdown = await tab.markdown()
  if (markdown.includes(typed)) return time
  console.error(`  Expected "${typed}", and found`, markdown.match(/\S*qq\S*/g))
  throw new NoFigure('letters astray')
}

async function timeEnter(tab: Tab, word: string, options: TimingOptions): Promise<number> {
  const paragraphs = tab.page.locator('main [contenteditable=true] p')
  const before = await paragraphs.count()
  // A letter follows each, since an empty paragraph would not change the Markdown.
  const press = async () => [await tab.press('Enter', options.clock), await tab.press('q')][0]
  const { time, presses } = await timePresses(tab, word, press, options)
  if ((await paragraphs.count()) !== before + presses) throw new NoFigure('paragraphs astray')
  return time
}

/** Opens a page in a new tab, types in it, and adds the figures to `timing`. */
async function timeRound(browser: Browser, bundle: Bundle, sample: Sample, options: TimingOptions, timing: Timing) {
  const { limit, profile } = options
  const { word, enterWord, calloutWord } = sample
  const tab = await Tab.open(browser, bundle)
  const add = async (measure: Measure, time: Promise<number>) => timing[measure].push(await within(limit, time))
  try {
    await sleep(BEFORE_OPENING)
    await add(
      'firstScreen',
      profiled(tab, profile === 'first', () => tab.show(sample)),
    )
    await add(
      'wholePage',
      profiled(tab, profile === 'load', () => tab.load()),
    )
    await add('key', timeLetters(tab, word, options))
    if (enterWord) await add('enter', timeEnter(tab, enterWord, options))
    if (calloutWord) await add('callout', timeLetters(tab, calloutWord, options))
  } catch (error) {
    timing.failure = error instanceof NoFigure ? error.message : 'fails'
    if (!(error instanceof NoFigure)) console.error(String(error).split('\n')[0])
  } finally {
    await tab.close()
  }
}

/** Times some editors on a page. They take turns in each round, so that a change in the machine's load affects all alike. */
export async function timeEditors(
  browser: Browser,
  bundles: Bundle[],
  sample: Sample,
  options: TimingOptions,
): Promise<Timing[]> {
  const editors = bundles.map((bundle) => {
    const timing: Timing = { firstScreen: [], wholePage: [], key: [], enter: [], callout: [] }
    return { bundle, timing, spent: 0 }
  })
  for (let round = 0; round < options.opens; round++) {
    for (const editor of round % 2 ? editors.toReversed() : editors) {
      if (editor.timing.failure || editor.spent > ENOUGH.rounds) continue
      const start = performance.now()
      await timeRound(browser, editor.bundle, sample, options, editor.timing)
      editor.spent += performance.now() - start
    }
  }
  return editors.map(({ timing }) => timing)
}
