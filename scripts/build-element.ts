// The parts of `readme-editor/element` that the compiler alone does not make.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { cssOptions } from './css-options.ts'
import { projectRoot, sourceAliases } from './entries.ts'

/** Bundles the element with React and all else that it needs, as `readme-editor.js` and the chunks that load on first use. */
export async function bundleElement(outDir: string, { minify = true } = {}): Promise<void> {
  await build({
    root: projectRoot,
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    base: './',
    define: { 'process.env.NODE_ENV': '"production"' },
    css: cssOptions,
    oxc: { jsx: { development: false } },
    resolve: { alias: sourceAliases },
    build: {
      outDir,
      minify,
      emptyOutDir: true,
      target: 'es2023',
      license: { fileName: 'licenses.md' },
      reportCompressedSize: false,
      rolldownOptions: {
        input: join(projectRoot, 'scripts/element-bundle.ts'),
        preserveEntrySignatures: 'exports-only',
        output: { entryFileNames: 'readme-editor.js' },
      },
    },
  })
}

/** Puts the built style sheet into the element's module, and adds the bundle for a script tag. */
export async function buildElement(dist: string): Promise<void> {
  const styles = readFileSync(join(dist, 'editor/style.css'), 'utf8')
  writeFileSync(join(dist, 'element/styles.js'), `export const editorStyles = ${JSON.stringify(styles)}\n`)
  await bundleElement(join(dist, 'standalone'))
}
