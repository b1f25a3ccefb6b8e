import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The Markdown files in the folder that a script was given, and in its subfolders. */
export function pagesOfGivenFolder(): { path: string; text: string }[] {
  const [, script, folder] = process.argv
  if (!folder) throw new Error(`Usage: npx tsx ${script} FOLDER`)
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.mdx?$/i.test(path))
    .map((path) => ({ path, text: readFileSync(join(folder, path), 'utf8') }))
}
