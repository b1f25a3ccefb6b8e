import { defineConfig } from '@playwright/test'
import { availableParallelism } from 'node:os'
import { findBrowser, findHeadlessShell, offlineArguments } from './scripts/browser.ts'

// Each run has a folder of its own, so that several can go on at once. Workers inherit the name.
process.env.E2E_RUN ??= `run-${process.pid}`

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  outputDir: `test-results/${process.env.E2E_RUN}`,
  globalTeardown: './e2e/support/clean-up.ts',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: Math.min(availableParallelism(), 8),
  // No test measures time, and a busy machine must not fail one.
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 10_000,
    permissions: ['clipboard-read', 'clipboard-write'],
    screenshot: 'only-on-failure',
    // On a machine with no GPU, Chromium would otherwise emulate one.
    launchOptions: {
      executablePath: findHeadlessShell() ?? findBrowser(),
      args: [...offlineArguments, '--disable-gpu'],
    },
  },
})
