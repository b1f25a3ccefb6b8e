// Copies what the package uses of a few large libraries into dist/vendor/, so that a host does not install them whole.
// They are development dependencies, and the source imports them by their own names.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import * as lucide from 'lucide'
import { projectRoot } from './entries.ts'

const packages = join(projectRoot, 'node_modules')
const read = (...path: string[]) => readFileSync(join(...path), 'utf8')

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, text)
}

/** The licences of a package and of all that it depends on, each under its name. */
function licences(name: string): string {
  const texts: string[] = []
  // The loop also visits the names that it adds.
  const names = new Set([name])
  for (const each of names) {
    const folder = join(packages, each)
    const { license = '', dependencies = {} } = JSON.parse(read(folder, 'package.json'))
    const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file))
    texts.push(`# ${each}\n\n${files.map((file) => read(folder, file)).join('\n') || license}`)
    for (const dependency of Object.keys(dependencies)) if (!dependency.startsWith('@types/')) names.add(dependency)
  }
  return texts.join('\n\n')
}

/** A module for each icon that the code imports, so that a bundler loads an icon with the chunk that shows it. */
function writeIcons(entry: string, modules: string[]): void {
  const lists = modules.flatMap((text) =>
    Array.from(text.matchAll(/\{([^{}]*)\} from ['"]lucide['"]/g), ([, list]) => list),
  )
  const imported = lists.flatMap((list) => list.split(',').map((item) => item.trim().split(/\s/)[0]))
  const icons = Object.entries(lucide).filter(([name]) => imported.includes(name))
  for (const [name, icon] of icons) write(join(entry, `../${name}.js`), `export default ${JSON.stringify(icon)}\n`)
  write(entry, icons.map(([name]) => `export { default as ${name} } from './${name}.js'\n`).join(''))
  write(
    entry.replace(/\.js$/, '.d.ts'),
    'export type IconNode = [tag: string, attrs: Record<string, string | number | undefined>][]\n' +
      icons.map(([name]) => `export declare const ${name}: IconNode\n`).join(''),
  )
}

/** The branch of a UMD wrapper for AMD. It never runs, but Next.js fails to build if it names a package that is not there. */
const AMD_BRANCH = /typeof define=="function"&&define\.amd\?define\(\[[^\]]*\],\w+\):/g

/** Copies a module that imports no package, with its folder of chunks if it has one. Source maps are left out. */
const copy = (source: string, chunks?: string) => (entry: string) => {
  const from = dirname(join(packages, source))
  const code = (file: string) =>
    readFileSync(file, 'utf8')
      .replace(/^\/\/# sourceMappingURL=.*$/m, '')
      .replace(AMD_BRANCH, '')
  write(entry, code(join(packages, source)))
  for (const name of chunks ? readdirSync(join(from, chunks)) : []) {
    if (name.endsWith('.mjs')) write(join(entry, '..', chunks!, name), code(join(from, chunks!, name)))
  }
}

const MERMAID = 'mermaid/dist/mermaid.esm.min.mjs'

/** Mermaid's build holds these too, though it does not depend on them, so their own files are not at hand. */
const IN_MERMAID = `

# Also compiled into Mermaid's build

Langium (TypeFox GmbH), chevrotain-allstar (TypeFox GmbH), js-yaml (Vitaly Puzrin), and vscode-jsonrpc, vscode-uri and
the vscode-languageserver packages (Microsoft) are under the MIT licence. Chevrotain is under the Apache License 2.0. Both
texts are above.
`

/** What writes each library's entry, by the name that the source imports. */
const LIBRARIES: Record<string, (entry: string, modules: string[]) => void> = {
  lucide: writeIcons,
  '@fortawesome/free-solid-svg-icons': copy('@fortawesome/free-solid-svg-icons/index.mjs'),
  '@fortawesome/free-brands-svg-icons': copy('@fortawesome/free-brands-svg-icons/index.mjs'),
  [MERMAID]: copy(MERMAID, 'chunks/mermaid.esm.min'),
}

/** Writes dist/vendor/, and points the compiled modules and their declarations at it. */
export function vendor(dist: string): void {
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => /\.(js|d\.ts)$/.test(file))
  const texts = new Map(files.map((file) => [join(dist, file), read(dist, file)]))
  for (const [specifier, writeEntry] of Object.entries(LIBRARIES)) {
    const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)!
    const entry = join(dist, 'vendor', name.split('/').at(-1)!, 'index.js')
    writeEntry(entry, [...texts.values()])
    write(join(entry, '../LICENSE'), licences(name) + (specifier === MERMAID ? IN_MERMAID : ''))
    const imports = new RegExp(`(from |import\\()['"]${specifier}['"]`, 'g')
    for (const [file, text] of texts) {
      texts.set(file, text.replace(imports, `$1'./${relative(dirname(file), entry).replaceAll(sep, '/')}'`))
    }
  }
  for (const [file, text] of texts) writeFileSync(file, text)
}
