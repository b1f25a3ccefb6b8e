import { build, type Rolldown } from 'vite'
import { cssOptions } from './css-options.ts'

/** A style sheet as it is published: joined with those that it imports, and made fit for the oldest browsers. */
export async function buildStyleSheet(source: string): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    css: cssOptions,
    build: { write: false, cssMinify: false, rolldownOptions: { input: source } },
  })) as Rolldown.RolldownOutput
  return output.flatMap((file) => (file.type === 'asset' && file.fileName.endsWith('.css') ? file.source : [])).join('')
}
