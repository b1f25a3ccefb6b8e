import type { Browser } from '@playwright/test'
import type { Bundle } from '../bundle.ts'
import type { Sample } from '../pages.ts'
import { Tab, within } from './tab.ts'

/** What can come of typing a letter in a page. */
export const OUTCOMES = ['Only the letter changed', 'More changed', 'Could not type'] as const
type Outcome = (typeof OUTCOMES)[number]

async function typeLetter(tab: Tab, sample: Sample): Promise<Outcome> {
  await tab.show(sample)
  await tab.load()
  await tab.placeCaret(sample)
  await tab.press('Q')
  const at = sample.text.indexOf(sample.word) + 2
  const expected = `${sample.text.slice(0, at)}Q${sample.text.slice(at)}`
  return (await tab.markdown()) === expected ? 'Only the letter changed' : 'More changed'
}

/** Types one letter in each page, and compares what `onChange` gives with the page. `limit` is in seconds a page. */
export async function typeLetters(
  browser: Browser,
  bundle: Bundle,
  samples: Sample[],
  limit: number,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  let tab: Tab | undefined
  for (const sample of samples) {
    tab ??= await Tab.open(browser, bundle)
    try {
      outcomes.push(await within(limit, typeLetter(tab, sample)))
    } catch (error) {
      outcomes.push('Could not type')
      console.error(`  ${sample.name}: ${String(error).split('\n')[0].slice(0, 160)}`)
      await tab.close()
      tab = undefined
    }
  }
  await tab?.close()
  return outcomes
}
