import { readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build, type InlineConfig, minifySync, type Rolldown } from 'vite'
import { cssOptions } from '../scripts/css-options.ts'
import { projectRoot, sourceAliases } from '../scripts/entries.ts'
import { EDITORS } from './editors.ts'
import { KB } from './pages.ts'

/** The most that our first load may weigh, gzipped and with React, in bytes. */
export const FIRST_LOAD_BUDGET = 320 * KB

/** An editor, built into a web page. */
export interface Bundle {
  folder: string
  /** The scripts and style sheets that are needed before the editor can be mounted, and their gzipped size. */
  firstLoad: { files: string[]; bytes: number }
  /** The code of each module in those scripts, by its path. */
  modules: [path: string, code: string][]
}

async function buildForProduction(options: InlineConfig): Promise<Rolldown.OutputChunk[]> {
  const { output } = (await build({
    root: projectRoot,
    configFile: false,
    publicDir: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { development: false } },
    resolve: { alias: sourceAliases },
    ...options,
  })) as Rolldown.RolldownOutput
  return output.filter((file) => file.type === 'chunk')
}

/** Builds an editor's entry as a host would for production. Without `minify`, functions keep their names. */
export async function bundleEditor(entry: string, folder: string, minify = true): Promise<Bundle> {
  const chunks = await buildForProduction({
    // The peers keep ProseMirror's style sheet as it is.
    css: entry === EDITORS.ours.entry ? cssOptions : undefined,
    build: {
      outDir: folder,
      emptyOutDir: true,
      minify,
      reportCompressedSize: false,
      rolldownOptions: { input: entry },
    },
  })
  const first = new Set(chunks.filter(({ isEntry }) => isEntry))
  for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk)
  const scripts = [...first].map(({ fileName }) => fileName)
  const styles = [...first].flatMap(({ viteMetadata }) => [...(viteMetadata?.importedCss ?? [])])
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
${styles.map((file) => `<link rel="stylesheet" href="/${file}">`).join('')}
<main></main><script type="module" src="/${scripts[0]}"></script>`,
  )
  const files = [...scripts, ...styles]
  const bytes = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length, 0)
  const modules = [...first].flatMap((chunk) =>
    Object.entries(chunk.modules).map(([path, { code }]): [string, string] => [path, code ?? '']),
  )
  return { folder, firstLoad: { files, bytes }, modules }
}

/** Builds a script for Node, with all that it imports, and gives its path. */
export async function bundleScript(entry: string, folder: string): Promise<string> {
  await buildForProduction({
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      outDir: folder,
      emptyOutDir: true,
      rolldownOptions: { output: { entryFileNames: 'main.mjs' } },
    },
  })
  return join(folder, 'main.mjs')
}

/** The packages and folders of a first load, heaviest first. Each is compressed alone, so the sum is above the whole. */
export function heaviestParts({ modules }: Bundle): { name: string; bytes: number }[] {
  const parts = new Map<string, string>()
  for (const [path, code] of modules) {
    const file = relative(projectRoot, path.replace('\0', '')).replaceAll('\\', '/')
    const name =
      /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? `${file.split('/').slice(0, -1).slice(0, 2).join('/')}/`
    parts.set(name, (parts.get(name) ?? '') + minifySync('module.js', code, { compress: false }).code)
  }
  return [...parts].map(([name, code]) => ({ name, bytes: gzipSync(code).length })).sort((a, b) => b.bytes - a.bytes)
}
