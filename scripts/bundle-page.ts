import { build } from 'vite'
import { cssOptions } from './css-options.ts'
import { sourceAliases } from './entries.ts'

type BundleOptions = {
  /** The folder that holds the page's index.html. */
  root: string
  outDir: string
  /** React's development build warns of mistakes and runs StrictMode's checks, and is slower. */
  development?: boolean
  /** Packages to use in place of others, by name. */
  substitutes?: Record<string, string>
  /** Modules that are left out of the bundle, each with the address that the page loads it from. */
  addresses?: Record<string, string>
  /** A bundle that goes into the package is minified, and comes with the licences of what it holds. */
  published?: boolean
}

/** Bundles a web page that imports the package, from the package's current source. */
export async function bundlePage(options: BundleOptions): Promise<void> {
  const { root, outDir, development, substitutes = {}, addresses = {}, published = false } = options
  const substituteAliases = Object.entries(substitutes).map(([find, replacement]) => ({ find, replacement }))
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(development ? 'development' : 'production') },
    css: cssOptions,
    oxc: { jsx: { development: false } },
    resolve: { alias: [...sourceAliases, ...substituteAliases] },
    build: {
      outDir,
      emptyOutDir: true,
      target: 'esnext',
      minify: published,
      license: published && { fileName: 'licenses.md' },
      reportCompressedSize: false,
      rolldownOptions: { external: Object.keys(addresses), output: { paths: addresses } },
    },
  })
}
