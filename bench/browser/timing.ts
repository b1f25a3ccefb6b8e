import type { Browser } from '@playwright/test'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Bundle } from '../bundle.ts'
import type { Sample } from '../pages.ts'
import { median } from '../report.ts'
import { profiled } from './profile.ts'
import { NoFigure, Tab, within } from './tab.ts'

/** Medians in milliseconds, and why any is missing. */
export interface Timing {
  firstScreen?: number
  wholePage?: number
  key?: number
  failure?: string
}

/** How many samples to take, and within what time. */
export interface TimingOptions {
  opens: number
  keys: number
  /** The seconds allowed for an opening, and again for the keys. */
  limit: number
  profile?: 'first' | 'load' | 'key'
}

/** A slow editor gets fewer samples: no more are begun after this many milliseconds. */
const ENOUGH = 4000
const LEAST_KEYS = 5
const WARM_UP_KEYS = 2
const BETWEEN_KEYS = 60
/** Lets the browser finish starting a new context's processes, which would take a core from the editor. */
const BEFORE_OPENING = 1500
/** Lets an editor finish what it does when a page has opened, such as loading a grammar. */
const BEFORE_KEYS = 500

async function timeKeys(tab: Tab, sample: Sample, { keys, profile }: TimingOptions): Promise<number> {
  for (const selector of sample.shows ?? []) await tab.page.waitForSelector(selector, { state: 'attached' })
  await tab.placeCaret(sample)
  await sleep(BEFORE_KEYS)
  for (let count = 0; count < WARM_UP_KEYS; count++) await tab.press('q')
  const times: number[] = []
  await profiled(tab, profile === 'key', async () => {
    const end = performance.now() + ENOUGH
    while (times.length < keys && (times.length < LEAST_KEYS || performance.now() < end)) {
      await sleep(BETWEEN_KEYS)
      times.push(await tab.press('q'))
    }
  })
  const typed = sample.word.slice(0, 2) + 'q'.repeat(WARM_UP_KEYS + times.length) + sample.word.slice(2)
  const markdown = await tab.markdown()
  if (markdown.includes(typed)) return median(times)
  console.error(`  Expected "${typed}", and found`, markdown.match(/\S*qq\S*/g))
  throw new NoFigure('letters astray')
}

/** Opens a page several times, each in a new tab, and types in the last. */
export async function timeEditor(
  browser: Browser,
  bundle: Bundle,
  sample: Sample,
  options: TimingOptions,
): Promise<Timing> {
  const { opens, limit, profile } = options
  const timing: Timing = {}
  const firstScreens: number[] = []
  const wholePages: number[] = []
  const open = async (tab: Tab) => {
    await sleep(BEFORE_OPENING)
    firstScreens.push(await profiled(tab, profile === 'first', () => tab.show(sample)))
    timing.firstScreen = median(firstScreens)
    wholePages.push(await profiled(tab, profile === 'load', () => tab.load()))
    timing.wholePage = median(wholePages)
  }
  while (timing.key === undefined && !timing.failure) {
    const tab = await Tab.open(browser, bundle)
    try {
      await within(limit, open(tab))
      const isLast = wholePages.length === opens || wholePages.reduce((sum, time) => sum + time) > ENOUGH
      if (isLast) timing.key = await within(limit, timeKeys(tab, sample, options))
    } catch (error) {
      timing.failure = error instanceof NoFigure ? error.message : 'fails'
      if (!(error instanceof NoFigure)) console.error(String(error).split('\n')[0])
    } finally {
      await tab.close()
    }
  }
  return timing
}
