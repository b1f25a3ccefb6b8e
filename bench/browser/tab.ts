import { type Browser, type CDPSession, chromium, type Page } from '@playwright/test'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import sirv from 'sirv'
import { findBrowser, offlineArguments } from '../../scripts/browser.ts'
import type { Bundle } from '../bundle.ts'
import type { Sample } from '../pages.ts'
import { installProbe } from './probe.ts'

/** A measurement that gave no result. The message goes into the report. */
export class NoFigure extends Error {}

/** Starts Chromium with DNS blocked for everything but loopback. */
export function launchBrowser(): Promise<Browser> {
  const executablePath = findBrowser()
  if (!executablePath) throw new Error('There is no Chromium or Chrome. Install one, or set CHROME_PATH.')
  return chromium.launch({ executablePath, args: offlineArguments })
}

/** One editor's page, in a browser context of its own, with its scripts loaded and nothing mounted. */
export class Tab {
  readonly page: Page
  readonly close: () => Promise<void>
  #session?: CDPSession

  private constructor(page: Page, close: () => Promise<void>) {
    this.page = page
    this.close = close
  }

  static async open(browser: Browser, { folder }: Bundle): Promise<Tab> {
    const server = createServer(sirv(folder)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const context = await browser.newContext({ viewport: { width: 1280, height: 800 } })
    const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    await context.route(
      (url) => url.origin !== origin,
      (route) => route.abort(),
    )
    const page = await context.newPage()
    // tsx wraps functions in calls of `__name`.
    await page.addInitScript(`globalThis.__name = (value) => value; (${installProbe})()`)
    await page.goto(origin)
    return new Tab(page, async () => {
      await context.close()
      server.close().closeAllConnections()
    })
  }

  /** Mounts the editor on a page, and gives the milliseconds to its first screen. */
  show(sample: Sample): Promise<number> {
    return this.page.evaluate((sample) => window.probe.open(sample), sample)
  }

  /** Gives the milliseconds from mounting to the whole page. */
  load(): Promise<number> {
    return this.page.evaluate(() => window.probe.load())
  }

  async placeCaret({ word }: Pick<Sample, 'word'>): Promise<void> {
    // An editor that redraws before it gets `selectionchange` restores its old caret, so try again.
    for (let tries = 0; tries < 3; tries++) {
      if (await this.page.evaluate((word) => window.probe.placeCaret(word), word)) return
      console.error(`  The caret is not in "${word}".`)
    }
    throw new NoFigure('word not editable')
  }

  /** Presses a real key, and gives the milliseconds to the paint after its `onChange`, by the clock or of CPU time. */
  async press(key: string, clock: 'wall' | 'cpu' = 'wall'): Promise<number> {
    await this.page.evaluate(() => window.probe.expectKey())
    const start = clock === 'cpu' ? await this.#cpuTime() : 0
    await this.page.keyboard.press(key)
    const time = Number(await this.page.evaluate(() => window.probe.keyTime))
    return clock === 'cpu' ? (await this.#cpuTime()) - start : time
  }

  /** The milliseconds of CPU time that the page's main thread has spent on tasks. */
  async #cpuTime(): Promise<number> {
    if (!this.#session) {
      this.#session = await this.page.context().newCDPSession(this.page)
      await this.#session.send('Performance.enable', { timeDomain: 'threadTicks' })
    }
    const { metrics } = await this.#session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration')!.value * 1000
  }

  /** The last value passed to `onChange`. */
  markdown(): Promise<string> {
    return this.page.evaluate(() => window.probe.markdown ?? '')
  }
}

/** Gives up on work that takes too long. The caller closes the tab, which ends the work. */
export function within<Result>(seconds: number, work: Promise<Result>): Promise<Result> {
  let timer: NodeJS.Timeout
  const limit = new Promise<never>((_, fail) => {
    timer = setTimeout(() => fail(new NoFigure(`over ${seconds} s`)), seconds * 1000)
  })
  return Promise.race([work, limit]).finally(() => clearTimeout(timer))
}
