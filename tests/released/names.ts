// Collects the names that a host can depend on, by group. It reads the package's entries alone.
import { act, createElement, createRef } from 'react'
import { createRoot } from 'react-dom/client'
import { Editor } from '@tiptap/core'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { ReadmeEditor } from 'readme-editor'
import * as extensions from 'readme-editor/extensions'
import { openMarkdown } from 'readme-editor/markdown'
import * as syntaxes from 'readme-editor/syntaxes'
import ts from 'typescript'

/** The members of an object type, or the strings of a union. */
function membersOf(type) {
  if (type.isUnion()) return type.types.flatMap(membersOf)
  if (type.isStringLiteral()) return [`'${type.value}'`]
  return type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)
    ? type.getProperties().map(({ name }) => name)
    : []
}

/** Each entry's values and types, and the members of each type: props, the ref, options and label keys among them. */
export function exportedNames(modules, program) {
  const checker = program.getTypeChecker()
  const groups = {}
  for (const { name: entry, source } of modules) {
    for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(source)))) {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (symbol.flags & ts.SymbolFlags.Value) (groups[`values of ${entry}`] ??= []).push(exported.name)
      if (!(symbol.flags & ts.SymbolFlags.Type)) continue
      ;(groups[`types of ${entry}`] ??= []).push(exported.name)
      const type = checker.getDeclaredTypeOfSymbol(symbol)
      groups[`members of ${exported.name} in ${entry}`] = membersOf(type)
      for (const member of type.getProperties()) {
        const strings = membersOf(checker.getTypeOfSymbol(member)).filter((name) => name.startsWith("'"))
        if (strings.length) groups[`values of ${exported.name}.${member.name} in ${entry}`] = strings
      }
    }
  }
  return groups
}

/** The variables that a style sheet and its imports read. Only those are of use to a host that sets one. */
export function variablesReadBy(file) {
  const css = readFileSync(file, 'utf8')
  const imported = Array.from(css.matchAll(/@import\s+['"](\.[^'"]+)['"]/g), ([, path]) => join(dirname(file), path))
  return [...(css.match(/(?<=var\(\s*)--rme-[\w-]+/g) ?? []), ...imported.flatMap(variablesReadBy)]
}

function schemaNames(options) {
  const { nodes, marks } = openMarkdown('', options).doc.type.schema
  const namesOf = (kind, types) =>
    Object.values(types).flatMap(({ name, spec }) => [
      `${kind} ${name}`,
      ...Object.keys(spec.attrs ?? {}).map((attribute) => `${kind} ${name}.${attribute}`),
    ])
  return [...namesOf('node', nodes), ...namesOf('mark', marks)]
}

function editorNames(editor) {
  const extensionNames = editor.extensionManager.extensions.map(({ name }) => `extension ${name}`)
  return [...extensionNames, ...Object.keys(editor.commands).map((name) => `command ${name}`)]
}

function kitNames(options) {
  const editor = new Editor({
    element: null,
    extensions: [extensions.ReadmeKit.configure({ ...options, markdown: '' })],
  })
  const names = [...schemaNames(options), ...editorNames(editor)]
  editor.destroy()
  return names
}

/** Mounts `<ReadmeEditor/>`, and gives what `read` makes of its ref. */
export async function withEditor(props, read) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const ref = createRef()
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  await act(async () => root.render(createElement(ReadmeEditor, { ...props, ref })))
  try {
    return await read(ref.current)
  } finally {
    await act(async () => root.unmount())
  }
}

/** Nodes, marks, attributes, extensions and commands, for each dialect and optional syntax. */
export async function runtimeNames() {
  const groups = {}
  for (const dialect of ['readme', 'gfm']) {
    groups[`the ${dialect} dialect`] = kitNames({ dialect })
    for (const [name, create] of Object.entries(syntaxes)) {
      const syntax = create()
      groups[`${name} in ${dialect}`] = [`syntax ${syntax.name}`, ...kitNames({ dialect, syntaxes: [syntax] })]
    }
  }
  for (const [name, { options }] of Object.entries(extensions))
    groups[`options of ${name}`] = Object.keys(options ?? {})
  await withEditor({}, (ref) => {
    groups['the ref'] = Object.keys(ref)
    groups['<ReadmeEditor/>'] = editorNames(ref.editor)
  })
  return groups
}
