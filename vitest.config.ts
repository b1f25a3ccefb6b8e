import { defineConfig } from 'vitest/config'
import { sourceAliases } from './scripts/entries.ts'

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    include: ['**/*.test.{ts,tsx}'],
    // No test measures time, so this only ends one that hangs.
    testTimeout: 60_000,
  },
})
