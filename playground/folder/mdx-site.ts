import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

/** The configuration files of Docusaurus, Astro, Mintlify and Nextra, with what one has to hold if its name is not enough. */
const CONFIGURATIONS: [name: RegExp, holds?: RegExp][] = [
  [/^(?:docusaurus|astro)\.config\.[cm]?[jt]s$|^mint\.json$/],
  [/^docs\.json$/, /mintlify|"navigation"/],
  [/^next\.config\.[cm]?[jt]s$/, /nextra/],
]

/** Pages are often in a folder of the site, such as Astro's `src/content/docs`. */
const LEVELS_UP = 3

function hasConfiguration(folder: string): boolean {
  try {
    return readdirSync(folder).some((file) =>
      CONFIGURATIONS.some(
        ([name, holds]) => name.test(file) && (holds?.test(readFileSync(join(folder, file), 'utf8')) ?? true),
      ),
    )
  } catch {
    // A folder or file that cannot be read says nothing of the site.
    return false
  }
}

/** Whether a folder is that of a site which publishes MDX, or lies in one. The search ends at a repository's root. */
export function isMdxSite(folder: string, levelsUp = LEVELS_UP): boolean {
  if (hasConfiguration(folder)) return true
  return levelsUp > 0 && !existsSync(join(folder, '.git')) && isMdxSite(dirname(folder), levelsUp - 1)
}
