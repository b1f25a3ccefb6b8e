import { readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'

/**
 * The lines that give an entry's declarations the types of its commands. An extension declares those by adding to
 * `@tiptap/core`, and TypeScript leaves an import out of a declaration file unless an exported type names it.
 */
export function commandImports(entry: string): string {
  const specifiers = new Set<string>()
  // The loop also visits the files that it adds.
  const files = new Set([entry])
  for (const file of files) {
    const text = readFileSync(file, 'utf8')
    if (text.includes("declare module '@tiptap/core'")) {
      specifiers.add(`./${relative(dirname(entry), file).replaceAll(sep, '/')}`)
    }
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (/^\..*\.tsx?$/.test(fileName)) files.add(join(dirname(file), fileName))
      else if (fileName.startsWith('@tiptap/extension')) specifiers.add(fileName)
    }
  }
  return Array.from(specifiers, (specifier) => `import type {} from '${specifier}';\n`).join('')
}
