// Installs the project's packages when some are missing or out of date. It runs before any are installed, so it is
// plain JavaScript that imports only Node's own modules.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'))

function isInstalled([folder, { version, optional }]) {
  // Optional packages are mostly binaries for other platforms.
  if (folder === '' || optional) return true
  const manifest = `${folder}/package.json`
  return existsSync(new URL(manifest, root)) && readJson(manifest).version === version
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing packages…')
  // No package needs its install script, and ours would build dist/, which neither caller needs first.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  process.exitCode = status ?? 1
}
