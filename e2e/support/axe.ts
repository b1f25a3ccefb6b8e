import { expect } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

/**
 * What axe finds wrong in a part of the page, or with `null` in all of it, a line for each element. Loading axe and describing the elements that pass
 * cost more than the checks, so it is loaded once for a page and describes only violations.
 */
export async function violationsIn(page, selector = '.rme') {
  if (!(await page.evaluate(() => 'axe' in document))) {
    const source = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8')
    // On the document, since a kept page's globals are cleared between tests.
    await page.evaluate(`${source}; void (document.axe = axe)`)
  }
  return page.evaluate(async (selector) => {
    window.axe = document.axe
    // A preview runs no script, so axe cannot look inside it.
    const { violations } = await axe.run(selector ?? document, { resultTypes: ['violations'], iframes: false })
    return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))
  }, selector)
}

export async function expectAccessible(page, selector) {
  expect(await violationsIn(page, selector)).toEqual([])
}
