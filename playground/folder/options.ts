import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { ProjectOptions } from 'readme-editor/project'
import * as availableSyntaxes from 'readme-editor/syntaxes'
import { VAULT_SYNTAXES } from '../protocol.ts'
import { isMdxSite } from './mdx-site.ts'

/** How to read a folder where its settings do not say: as an Obsidian vault, as an MDX site, or with the usual defaults. */
export function optionsFor(root: string): ProjectOptions {
  const has = (name: string) => existsSync(join(root, name))
  if (!has('.obsidian')) return { availableSyntaxes, defaultDialect: isMdxSite(root) ? 'mdx' : undefined }
  const syntaxes = has('readme-editor.json') ? undefined : VAULT_SYNTAXES.map((name) => availableSyntaxes[name]())
  return { availableSyntaxes, defaultDialect: 'gfm', syntaxes }
}
