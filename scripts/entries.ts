import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Alias } from 'vite'

/** The folder that holds package.json. */
export const projectRoot = join(fileURLToPath(import.meta.url), '../../')

const manifest: {
  name: string
  bin: Record<string, string>
  exports: Record<string, string>
  imports: Record<string, { browser: string }>
} = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))

const filesOf = (target: string) => ({
  source: join(projectRoot, target.replace(/^(?:\.\/)?dist\//, '').replace(/\.js$/, '.ts')),
  built: join(projectRoot, target),
})

/** The package's command. */
export const command = filesOf(manifest.bin[manifest.name])

/** The package's entries. To add one, add its line to `exports` in package.json: `dist/` mirrors the source. */
export const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.startsWith('./dist/'))
  .map(([subpath, target]) => ({
    name: manifest.name + subpath.slice(1),
    ...filesOf(target),
  }))

/** The modules that a bundle for a browser gets for `imports` in package.json. The compiler follows only those for Node. */
export const browserImports = Object.entries(manifest.imports).map(([name, { browser }]) => ({
  name,
  ...filesOf(browser),
}))

/** Vite aliases from each entry to its source, so that the playground and the tests need no build. */
export const sourceAliases: Alias[] = [...entries, ...browserImports].map(({ name, source }) => ({
  find: new RegExp(`^${name}$`),
  replacement: source,
}))
