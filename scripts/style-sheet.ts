import { build, type Rolldown } from 'vite'
import { cssForOldestBrowsers } from './browser-support/oldest.ts'

/** A style sheet as it is published: joined with those that it imports, and made fit for the oldest browsers. */
export async function buildStyleSheet(source: string): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    css: cssForOldestBrowsers,
    build: { write: false, cssMinify: false, rolldownOptions: { input: source } },
  })) as Rolldown.RolldownOutput
  return output.flatMap((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? file.source : [])).join('')
}
