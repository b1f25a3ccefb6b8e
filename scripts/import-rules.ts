import { posix } from 'node:path'
import ts from 'typescript'

const LIBRARIES = {
  ProseMirror: /^@tiptap\//,
  React: /^(react|react-dom|@tiptap\/react|@floating-ui\/react(-dom)?|[\w-]+-react)($|\/)/,
  // The linter keeps the DOM's globals out of the same folders.
  'the DOM': /^(@tiptap\/pm\/view$|@codemirror\/|@floating-ui\/|dompurify$|mermaid($|\/))/,
}
const YJS = /^(yjs|y-[\w-]+|@tiptap\/(y-tiptap|extension-collaboration[\w-]*))($|\/)/

/** The package's folders, each with the libraries that it must not use. A folder imports only from those above it. */
export const FOLDERS: Record<string, (keyof typeof LIBRARIES)[]> = {
  util: ['ProseMirror', 'React', 'the DOM'],
  parser: ['ProseMirror', 'React', 'the DOM'],
  schema: ['React', 'the DOM'],
  serializer: ['React', 'the DOM'],
  ui: [],
  // A feature's views and menus use React. `checkReach` keeps them away from the rest.
  extensions: [],
  kit: ['React'],
  syntaxes: ['React'],
  collaboration: ['React'],
  editor: [],
}
const ORDER = Object.keys(FOLDERS)

/** The entries that a syntax may import, as one that a host writes would. */
const ENTRIES = ['kit/index.ts', 'kit/markdown.ts']

type Import = { specifier: string; typeOnly: boolean }

function findImports(file: string, text: string): Import[] {
  // JSX compiles to an import of React's runtime.
  const imports = file.endsWith('.tsx') ? [{ specifier: 'react/jsx-runtime', typeOnly: false }] : []
  const add = (name: ts.Node | undefined, typeOnly: boolean) => {
    if (name && ts.isStringLiteralLike(name)) imports.push({ specifier: name.text, typeOnly })
  }
  const visit = (node: ts.Node) => {
    if (ts.isImportDeclaration(node)) {
      add(node.moduleSpecifier, node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword)
    } else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly)
    else if (ts.isModuleDeclaration(node)) add(node.name, true)
    else if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) add(node.argument.literal, true)
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      add(node.arguments[0], false)
    }
    ts.forEachChild(node, visit)
  }
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))
  return imports
}

function findFault(file: string, { specifier, typeOnly }: Import): string | undefined {
  const [folder] = file.split('/')
  const path = specifier.startsWith('.') ? posix.join(posix.dirname(file), specifier) : undefined
  const target = path?.split('/')[0]
  if (specifier.startsWith('prosemirror-')) return 'import ProseMirror through @tiptap/pm, so that there is one copy'
  if (folder === 'playground') {
    return target && target in FOLDERS ? "the playground imports the package's entries only" : undefined
  }
  if (/^readme-editor($|\/)/.test(specifier)) return 'inside the package, import by a relative path'
  if (target && !ORDER.slice(0, ORDER.indexOf(folder) + 1).includes(target)) {
    return `${folder}/ imports only from the folders above it`
  }
  // The folder's own entry is where the types of a syntax are made public.
  const isPublic = ENTRIES.includes(path ?? '') || (file === 'syntaxes/index.ts' && typeOnly)
  if (folder === 'syntaxes' && target && target !== folder && !isPublic)
    return "a syntax imports the package's entries only"
  if (folder !== 'collaboration' && !typeOnly && (target === 'collaboration' || YJS.test(specifier))) {
    return 'only collaboration/ loads Yjs; use `import type`'
  }
  if (folder !== 'syntaxes' && target === 'syntaxes') return 'a syntax is loaded only by a host that imports it'
  const unknown = FOLDERS[folder].find((library) => LIBRARIES[library].test(specifier))
  return unknown && `${folder}/ knows nothing of ${unknown}`
}

/** A message for each import that breaks the layout. `file` is a path from the project's root, with `/`. */
export function checkImports(file: string, text: string): string[] {
  return findImports(file, text).flatMap((found) => {
    const fault = findFault(file, found)
    return fault ? `${file} imports ${found.specifier}: ${fault}` : []
  })
}

/** Whether a file must load without React: a feature's `index.ts`, or any file of a folder that must not use React. */
const isFreeOfReact = (file: string) =>
  /^extensions\/[^/]+\/index\.ts$/.test(file) || FOLDERS[file.split('/')[0]]?.includes('React')

/**
 * A message for each file that uses React and is imported, directly or not, by one that must not. `files` maps paths to
 * text.
 */
export function checkReach(files: Map<string, string>): string[] {
  const faults: string[] = []
  const reachedFrom = new Map([...files.keys()].filter(isFreeOfReact).map((file) => [file, file]))
  // A Map's iterator also visits the keys that are added on the way.
  for (const [file, start] of reachedFrom) {
    const imports = findImports(file, files.get(file) ?? '')
    if (imports.some(({ specifier }) => LIBRARIES.React.test(specifier))) {
      faults.push(`${file} uses React, but ${start} reaches it`)
    }
    for (const { specifier } of imports) {
      const path = posix.join(posix.dirname(file), specifier)
      if (files.has(path) && !reachedFrom.has(path)) reachedFrom.set(path, start)
    }
  }
  return faults
}
