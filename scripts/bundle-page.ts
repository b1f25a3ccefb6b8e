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
}

/** Bundles a web page that imports the package, from the package's current source. */
export async function bundlePage({ root, outDir, development, substitutes = {} }: BundleOptions): Promise<void> {
  const substituteAliases = Object.entries(substitutes).map(([find, replacement]) => ({ find, replacement }))
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': JSON.stringify(development ? 'development' : 'production') },
    css: cssOptions,
    oxc: { jsx: { development: false } },
    resolve: { alias: [...sourceAliases, ...substituteAliases] },
    build: { outDir, emptyOutDir: true, target: 'esnext', minify: false, reportCompressedSize: false },
  })
}
