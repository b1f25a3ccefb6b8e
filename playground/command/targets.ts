import { existsSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, join, relative, resolve, sep } from 'node:path'
import { type FileChanges, type Project, type ProjectOptions, readProject } from 'readme-editor/project'
import { holds } from '../folder/locate.ts'
import { optionsFor } from '../folder/options.ts'
import { findProjectRoot, PUBLISHED_FOLDERS } from '../folder/project-root.ts'
import { type Folder, readFolder } from '../folder/read-folder.ts'
import { prepare, toWrites, writeFiles } from '../folder/write-files.ts'
import { Refusal } from '../protocol.ts'
import { Misuse } from './misuse.ts'
import { note } from './terminal.ts'

/** A project, and the files of it that the command was asked to work on. */
export interface Target {
  folder: Folder
  project: Project
  paths: string[]
  /** Those of `paths` that are Markdown pages or custom blocks. */
  markdown: string[]
  /** A path as it is printed: from the current folder. */
  shown(path: string): string
}

const withSlashes = (path: string) => path.replaceAll(sep, '/')

/** The project that an argument is in, and its path there. */
function place(given: string): { root: string; path: string; given: string } {
  if (!existsSync(given)) throw new Misuse(`There is no file or folder ${given}.`)
  const isFolder = statSync(given).isDirectory()
  const start = realpathSync(isFolder ? given : dirname(resolve(given)))
  const here = realpathSync('.')
  const roots = [findProjectRoot(start), isFolder ? undefined : here]
  const root =
    roots.find((each) => each && holds(each, start) && !relative(each, start).includes('node_modules')) ?? start
  return { root, path: withSlashes(relative(root, isFolder ? start : join(start, basename(given)))), given }
}

/** Reads the projects that the arguments are in. A part of a project is read with all the rest, so that its links resolve. */
export function readTargets(args: string[], options: ProjectOptions = {}): Target[] {
  const places = (args.length > 0 ? args : ['.']).map(place)
  return [...new Set(places.map(({ root }) => root))].map((root) => {
    const folder = readFolder(root)
    const project = readProject(folder.texts, {
      ...optionsFor(root),
      ...options,
      unreadable: folder.unreadable,
    })
    const isMarkdown = (path: string) =>
      /\.(?:mdx?|markdown)$/i.test(path) &&
      (project.layout === 'plain' || PUBLISHED_FOLDERS.includes(path.split('/')[0]))
    const all = [...new Set([...folder.files.keys(), ...Object.keys(folder.unreadable)])].sort()
    const paths = places
      .filter((each) => each.root === root)
      .flatMap(({ path, given }) => {
        const found = all.filter((each) => !path || each === path || each.startsWith(`${path}/`))
        if (found.length === 0)
          throw new Misuse(
            `${given} ${statSync(given).isDirectory() ? 'has no Markdown files' : 'is not a Markdown file'}.`,
          )
        if (found[0] === path && /\.mdx?$/i.test(path) && !isMarkdown(path))
          note(`${given} is skipped: ReadMe does not publish it.`)
        return found
      })
    const unique = [...new Set(paths)]
    const shown = (path: string) => {
      const fromHere = withSlashes(relative(realpathSync('.'), join(root, path)))
      return fromHere.startsWith('../../') ? join(root, path) : fromHere
    }
    return { folder, project, paths: unique, markdown: unique.filter(isMarkdown), shown }
  })
}

/** Rewriting pages under settings that were not understood could read them in the wrong dialect. */
export function requireSettings({ project, shown }: Target): void {
  const [problem] = project.settingsProblems
  if (problem) throw new Misuse(`${shown(problem.path)}: ${problem.message}`)
}

/**
 * Writes changes that do not depend on each other. A file that cannot be written is named and left out. If one has
 * changed on disk, someone else is at work, and none is written.
 *
 * @returns The changes that were made.
 */
export function writeChanges({ folder }: Target, changes: FileChanges): FileChanges {
  const writes = toWrites(changes, folder.files).filter((write) => {
    try {
      return prepare(folder.root, write)
    } catch (error) {
      const { reason, message } = error as Refusal
      if (reason === 'changed') throw new Refusal(reason, `${message} No file was changed.`)
      note(`error: ${message} It was left as it is.`)
      return false
    }
  })
  // A listener runs only between synchronous steps, so Ctrl-C now waits until the files are written.
  const exit = () => process.exit(130)
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.on(signal, exit)
    setImmediate(() => process.off(signal, exit))
  }
  writeFiles(folder.root, writes)
  return Object.fromEntries(writes.map(({ path, text }) => [path, text]))
}
