// Takes every page in a folder through `modernize` and Fix all, and asks ReadMe's strict engine whether it then compiles.
// Usage: npx tsx scripts/check-strict.ts FOLDER ENGINE, where ENGINE is a module that exports `rejection(text, 'readme')`.
import { pathToFileURL } from 'node:url'
import { fixAll } from '../kit/fix-all.ts'
import { languageOf } from '../kit/language.ts'
import { modernize } from '../kit/markdown.ts'
import { strictDiagnosticsOf } from '../kit/strict-diagnostics.ts'
import { openPage } from '../schema/page.ts'
import { pagesOfGivenFolder } from './folder-pages.ts'

const FLOOR = 0.98

const pages = pagesOfGivenFolder()
const engine: { rejection(text: string, engine: string): string | undefined } = await import(
  pathToFileURL(process.argv[3]).href
)

let accepted = 0
for (const { path, text } of pages) {
  const fixed = fixAll(openPage(modernize(text), languageOf()), (page) => strictDiagnosticsOf(page, true))
  const reason = engine.rejection(fixed, 'readme')
  if (reason) console.error(`${path}: ${reason}`)
  else accepted++
}
console.log(`${accepted} of ${pages.length} pages compile after modernize and Fix all.`)
if (!(accepted / pages.length >= FLOOR)) process.exitCode = 1
