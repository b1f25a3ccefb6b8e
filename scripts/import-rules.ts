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
  review: ['React', 'the DOM'],
  project: ['React', 'the DOM'],
  // It uses React's types alone. Its tests see that it does not load React.
  html: ['the DOM'],
  collaboration: ['React'],
  editor: [],
  element: [],
}
const ORDER = Object.keys(FOLDERS)

/** The files and subfolders of editor/. Each imports only from those before it, so there are no circles. */
const EDITOR_ORDER = [
  'menu-labels.ts',
  'review-labels.ts',
  'thread-labels.ts',
  'labels.ts',
  'props.ts',
  'host.ts',
  'scrolling.ts',
  'run-edit.ts',
  'use-theme.ts',
  'store',
  'views',
  'embedding',
  'images',
  'menus',
  'problems',
  'raw',
  'review',
  'threads',
  'layout',
  'create-editor.ts',
  'lifecycle.ts',
  'parts.ts',
  'suggestion.ts',
  'use-suggestion.ts',
  'readme-editor.tsx',
  'index.ts',
]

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

function findEditorFault(file: string, path: string): string | undefined {
  const [from, to] = [file, path].map((each) => each.split('/')[1])
  const unlisted = [from, to].find((part) => !EDITOR_ORDER.includes(part))
  if (unlisted) return `give editor/${unlisted} its place in EDITOR_ORDER`
  if (EDITOR_ORDER.indexOf(to) > EDITOR_ORDER.indexOf(from)) return `in editor/, ${from} comes before ${to}`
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
  if (path && folder === 'editor' && target === 'editor') return findEditorFault(file, path)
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

/** The files that some files import, at any depth, each with the first of those that it was reached from. */
function reachedFrom(starts: string[], files: Map<string, string>): Map<string, string> {
  const reached = new Map(starts.map((file) => [file, file]))
  // A Map's iterator also visits the keys that are added on the way.
  for (const [file, start] of reached) {
    for (const path of localImports(file, files)) if (!reached.has(path)) reached.set(path, start)
  }
  return reached
}

function localImports(file: string, files: Map<string, string>): string[] {
  const specifiers = findImports(file, files.get(file) ?? '').map(({ specifier }) => specifier)
  return specifiers.filter((each) => each.startsWith('.')).map((each) => posix.join(posix.dirname(file), each))
}

/** The source of `readme-editor/markdown`. */
const MARKDOWN_ENTRY = 'kit/markdown.ts'

/** Whether a file is for the editor alone: a control, a style sheet, or a feature's view, form, menu entries or labels. */
const isEditorPart = (file: string) =>
  /^ui\/|\.css$|^extensions\/(.*\/)?([\w-]+-)?(editor|form|labels|menus?|toolbars?|views?)(\.tsx?$|-)/.test(file)

/** A message for each file that is reached from one that must load without it. `files` has text by path. */
export function checkReach(files: Map<string, string>): string[] {
  const usesReact = (file: string) =>
    findImports(file, files.get(file) ?? '').some(({ specifier }) => LIBRARIES.React.test(specifier))
  return [
    ...[...reachedFrom([...files.keys()].filter(isFreeOfReact), files)]
      .filter(([file]) => usesReact(file))
      .map(([file, start]) => `${file} uses React, but ${start} reaches it`),
    ...[...reachedFrom([MARKDOWN_ENTRY], files).keys()]
      .filter(isEditorPart)
      .map((file) => `${file} is for the editor alone, but ${MARKDOWN_ENTRY} reaches it`),
  ]
}
