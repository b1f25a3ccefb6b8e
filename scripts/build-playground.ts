// The parts of `readme-editor edit` that the compiler alone does not make.
import { cpSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { build } from 'vite'
import { appBundle } from './app-bundle.ts'
import { bundlePage } from './bundle-page.ts'
import { entries, projectRoot } from './entries.ts'

const dist = join(projectRoot, 'dist')
const manifest = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'))

/** The packages that are installed wherever ours is. */
const INSTALLED = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
  (name) => !manifest.peerDependenciesMeta[name]?.optional,
)

/** Whether an import of the collaboration server is there at run time, and so is left out of its bundle. */
function isThereAtRunTime(specifier: string, importer = ''): boolean {
  if (!specifier.startsWith('.') && !isAbsolute(specifier)) {
    return isBuiltin(specifier) || INSTALLED.some((name) => `${specifier}/`.startsWith(`${name}/`))
  }
  const folders = relative(dist, resolve(dirname(importer), specifier)).split(sep)
  return folders[0] !== '..' && !folders.includes('collaboration')
}

/**
 * Replaces the server of `--collaborate` with one file that holds Hocuspocus and Yjs. The flag then works with nothing
 * more to install, and a host that only embeds the editor still gets no Yjs in its node_modules.
 */
async function bundleCollaborationServer(): Promise<void> {
  const outDir = join(dist, 'playground/server/collaboration')
  await build({
    root: projectRoot,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    resolve: { alias: entries.map(({ name, built }) => ({ find: new RegExp(`^${name}$`), replacement: built })) },
    ssr: { noExternal: true },
    build: {
      ssr: join(outDir, 'shared-pages.js'),
      outDir,
      emptyOutDir: true,
      minify: true,
      license: { fileName: 'licenses.md' },
      rolldownOptions: { external: isThereAtRunTime, makeAbsoluteExternalsRelative: true },
    },
  })
}

/** Adds the app, the samples and the collaboration server to dist/, whose modules have to be built already. */
export async function buildPlayground(): Promise<void> {
  cpSync(join(projectRoot, 'playground/samples'), join(dist, 'playground/samples'), { recursive: true })
  await bundlePage({ ...appBundle, outDir: join(dist, 'playground/public'), published: true })
  await bundleCollaborationServer()
}
