import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const SECTIONS = ['docs', 'reference', 'recipes', 'custom_pages']
const BLOCKS = ['custom_blocks', 'reusable_content']

/** The folders of a ReadMe project whose Markdown is published. */
export const PUBLISHED_FOLDERS = [...SECTIONS, ...BLOCKS]

/**
 * The nearest folder, from this one up, that has a settings file or is the root of the ReadMe project that this one is
 * in. The search ends at a repository's root.
 */
export function findProjectRoot(folder: string, cameFrom?: string): string | undefined {
  const has = (...names: string[]) => existsSync(join(folder, ...names))
  const isInFormat = cameFrom === undefined || PUBLISHED_FOLDERS.includes(cameFrom)
  const isReadmes =
    isInFormat && (SECTIONS.some((name) => has(name, '_order.yaml')) || BLOCKS.some((name) => has(name)))
  if (has('readme-editor.json') || isReadmes) return folder
  return has('.git') || dirname(folder) === folder ? undefined : findProjectRoot(dirname(folder), basename(folder))
}
