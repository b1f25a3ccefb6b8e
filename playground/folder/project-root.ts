import { existsSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'

const SECTIONS = ['docs', 'reference', 'recipes', 'custom_pages']
const BLOCKS = ['custom_blocks', 'reusable_content']

/** The folders of a ReadMe project whose Markdown is published. */
export const PUBLISHED_FOLDERS = [...SECTIONS, ...BLOCKS]

const hasReadmeFolders = (folder: string): boolean =>
  [...SECTIONS.map((name) => join(name, '_order.yaml')), ...BLOCKS].some((path) => existsSync(join(folder, path)))

/** Whether a folder is a section of a ReadMe project. It can have a category that is named like a section. */
const isSection = (folder: string): boolean =>
  PUBLISHED_FOLDERS.includes(basename(folder)) && hasReadmeFolders(dirname(folder))

/**
 * The nearest folder, from this one up, that has a settings file or is the root of the ReadMe project that this one is
 * in. The search ends at a repository's root.
 */
export function findProjectRoot(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    const isTop = existsSync(join(folder, '.git')) || dirname(folder) === folder
    if (existsSync(join(folder, 'readme-editor.json'))) return folder
    if (!isTop && isSection(folder)) return dirname(folder)
    if (folder === start && hasReadmeFolders(folder)) return folder
    if (isTop) return
  }
}
