// Installs the package into a new Vite React app outside the checkout, and uses it there as a host would.
// `pack` takes the working tree, and `git` the last commit.
import assert from 'node:assert/strict'
import { execSync } from 'node:child_process'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { projectRoot } from '../entries.ts'
import { checkNext } from './check-next.ts'
import { editFolder } from './edit-folder.ts'
import { editPage } from './edit-page.ts'
import { runCommand } from './run-command.ts'

/** What a host has before it installs the package. Each is at the range that the project is developed with. */
const HOST_PACKAGES = `react react-dom @tiptap/core @tiptap/pm @tiptap/react
  @types/react @types/react-dom typescript vite`.split(/\s+/)

/** The packages that break when there are two of them. */
const SINGLE = /^(react|react-dom|@tiptap\/(core|pm|react)|prosemirror-.*|@codemirror\/(state|view))$/

const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'))

const manifest = readJson(projectRoot, 'package.json')
// The app has no lock file, so it gets the newest versions that the ranges allow, unless npm trusts an old cached list.
const INSTALL = 'npm install --no-audit --no-fund --prefer-online'

function run(command: string, cwd: string): void {
  console.log(`$ ${command}`)
  execSync(command, { cwd, stdio: 'inherit' })
}

/** The ways to install the package. Each returns the argument for `npm install`. */
const SOURCES: Record<string, (folder: string) => string> = {
  pack(folder) {
    run(`npm pack --loglevel=warn --pack-destination "${folder}"`, projectRoot)
    const tarball = join(folder, readdirSync(folder)[0])
    run(`npx publint --strict "${tarball}"`, projectRoot)
    run(`npx attw --profile esm-only --exclude-entrypoints style.css --format ascii -- "${tarball}"`, projectRoot)
    return tarball
  },
  git: () => `git+${pathToFileURL(projectRoot).href.replace(/\/$/, '')}`,
}

function createApp(folder: string): void {
  cpSync(new URL('app', import.meta.url), folder, { recursive: true })
  cpSync(join(projectRoot, 'tests/released/0.1.0'), join(folder, 'pages'), { recursive: true })
  const dependencies = Object.fromEntries(HOST_PACKAGES.map((name) => [name, manifest.devDependencies[name]]))
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }))
}

function checkInstalled(folder: string): void {
  const paths = Object.keys(readJson(folder, 'package-lock.json').packages)
  const nested = paths.filter((path) => SINGLE.test(path.split('/node_modules/').slice(1).at(-1) ?? ''))
  assert.deepEqual(nested, [], "These are second copies, beside the host's.")
  assert(!paths.includes('node_modules/yjs'), 'Yjs was installed for a host that did not ask for it.')
  const vendored = paths.filter((path) => /node_modules\/(lucide|mermaid|@fortawesome\/.*)$/.test(path))
  assert.deepEqual(vendored, [], 'These are in dist/vendor, and were installed too.')

  const installed = join(folder, 'node_modules/readme-editor')
  const main = readFileSync(join(installed, readJson(installed, 'package.json').exports['.']), 'utf8')
  assert.match(main, /^(['"])use client\1/, "The main entry is not marked 'use client'.")
}

/** Checks that the pins hold for every package that asks for them, and says what is newer than in our lock file. */
function checkVersions(folder: string): void {
  const locked = readJson(projectRoot, 'package-lock.json').packages
  const newer: string[] = []
  for (const [path, { version }] of Object.entries<{ version: string }>(
    readJson(folder, 'package-lock.json').packages,
  )) {
    const name = path.split('node_modules/').at(-1) ?? ''
    const range = manifest.dependencies[name] ?? ''
    if (/^\d/.test(range)) assert.equal(version, range, `${path} is not at its pinned version.`)
    if (path && locked[path] && locked[path].version !== version) newer.push(`${name}@${version}`)
  }
  console.log(`Not as in the lock file: ${newer.join(', ') || 'nothing'}.`)
}

function checkCollaboration(folder: string): void {
  const peers = Object.keys(manifest.peerDependenciesMeta).map((name) => `"${name}@${manifest.peerDependencies[name]}"`)
  run(`${INSTALL} ${peers.join(' ')}`, folder)
  run('node with-yjs/server.js', folder)
  run('node shared-pages.js', folder)
  run('npx tsc -p with-yjs', folder)
}

const asked = process.argv.slice(2)
if (asked.some((name) => !Object.hasOwn(SOURCES, name))) throw new Error('Usage: npm run test:package -- [pack] [git]')

for (const name of asked.length > 0 ? asked : Object.keys(SOURCES)) {
  const folder = mkdtempSync(join(tmpdir(), 'readme-editor-host-'))
  console.log(`Installing from ${name} into ${folder}, which is kept if a step fails.`)
  const source = SOURCES[name](folder)
  createApp(folder)
  run(`${INSTALL} "${source}"`, folder)
  checkInstalled(folder)
  checkVersions(folder)
  run('node plain-node.js', folder)
  run('node pages.js', folder)
  runCommand(folder, manifest.version)
  run('npx tsc', folder)
  run('npx vite build --logLevel error', folder)
  await editPage(join(folder, 'dist'))
  // Yjs is not installed yet, and the command must not need it.
  await editFolder(folder)
  await editFolder(folder, '--collaborate')
  checkCollaboration(folder)
  if (name === 'pack') {
    run(`${INSTALL} next@16`, folder)
    await checkNext(folder, run)
  }
  rmSync(folder, { recursive: true })
  console.log(`From ${name}, the package installs, type-checks, builds, edits and saves.`)
}
