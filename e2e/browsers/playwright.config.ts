import { defineConfig } from '@playwright/test'
import { otherBrowsers } from '../../scripts/other-browsers.ts'

process.env.E2E_RUN ??= `run-${process.pid}`

// Playwright only runs these tests. The browsers are driven by `drivers/`, one at a time in each worker.
export default defineConfig({
  testMatch: '*.suite.ts',
  outputDir: `../../test-results/${process.env.E2E_RUN}`,
  globalTeardown: '../support/clean-up.ts',
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Each failure starts the browser again, so a page that cannot load would otherwise take many minutes to report.
  maxFailures: 10,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  projects: ['chromium', ...otherBrowsers.map(({ name }) => name)].map((name) => ({ name, workers: 1 })),
})
