import { build } from 'vite'
import { expect, test } from 'vitest'
import { projectRoot, sourceAliases } from '../../scripts/entries.ts'

/** The folders of `syntaxes/`, and the libraries of syntaxes, that a host's bundle has code from. */
async function bundled(code) {
  const host = {
    name: 'host',
    resolveId: (id) => (id.endsWith('host.js') ? '\0host' : null),
    load: (id) => (id === '\0host' ? code : null),
  }
  const { output } = await build({
    root: projectRoot,
    configFile: false,
    logLevel: 'error',
    plugins: [host],
    resolve: { alias: sourceAliases },
    build: { write: false, minify: false, rolldownOptions: { input: 'host.js', preserveEntrySignatures: 'strict' } },
  })
  const modules = output.flatMap(({ modules = {} }) => Object.entries(modules))
  const parts = modules.flatMap(([id, { renderedLength }]) => {
    const path = id.slice(projectRoot.length)
    return (renderedLength && /^syntaxes\/\w+(?=\/)|katex|micromark-extension-(?:math|directive)/.exec(path)?.[0]) || []
  })
  return [...new Set(parts)].sort().join(' ')
}

test.each([
  ["export * from 'readme-editor/markdown'; export * from 'readme-editor/extensions'", ''],
  ["export { tags } from 'readme-editor/syntaxes'", 'syntaxes/shared syntaxes/tags'],
  ["export { math } from 'readme-editor/syntaxes'", 'katex micromark-extension-math syntaxes/math syntaxes/shared'],
])('%s brings no other syntax', async (code, parts) => expect(await bundled(code)).toBe(parts))
