// Builds the package into dist/: a module and its declarations for each source file that an entry reaches, so that
// a lazy import stays lazy, and one file for each style sheet.
import { appendFileSync, chmodSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { buildElement } from './build-element.ts'
import { buildPlayground } from './build-playground.ts'
import { commandImports } from './command-imports.ts'
import { compilerOptions } from './compiler-options.ts'
import { browserImports, command, entries, projectRoot } from './entries.ts'
import { buildStyleSheet } from './style-sheet.ts'
import { vendor } from './vendor.ts'

function buildModules(sources: string[]): void {
  const options = { ...compilerOptions, noEmit: false, declaration: true }
  const program = ts.createProgram(sources, options)
  const errors = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics]
  if (errors.length === 0) return
  console.error(ts.formatDiagnostics(errors, ts.createCompilerHost(options)))
  process.exitCode = 1
}

rmSync(join(projectRoot, 'dist'), { recursive: true, force: true })
const modules = entries.filter(({ source }) => source.endsWith('.ts'))
buildModules([...modules, ...browserImports, command].map(({ source }) => source))
vendor(join(projectRoot, 'dist'))
chmodSync(command.built, 0o755)
for (const { source, built } of modules) appendFileSync(built.replace(/\.js$/, '.d.ts'), commandImports(source))
for (const { source, built } of entries)
  if (source.endsWith('.css')) writeFileSync(built, await buildStyleSheet(source))
await buildElement(join(projectRoot, 'dist'))
await buildPlayground()
