import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import type { Options } from 'readme-editor/markdown'
import { readProject } from 'readme-editor/project'
import { mergeMarkdown } from 'readme-editor/review'
import * as availableSyntaxes from 'readme-editor/syntaxes'
import { decode, encode } from '../folder/encoding.ts'
import { isMdxSite } from '../folder/mdx-site.ts'
import { findProjectRoot } from '../folder/project-root.ts'
import { reasonOf } from '../folder/system-errors.ts'
import { writeAtomically } from '../folder/write-atomically.ts'
import type { Encoding } from '../protocol.ts'
import { withMarkers } from './conflict-markers.ts'
import { Misuse } from './misuse.ts'
import { counted, note } from './terminal.ts'

interface Flags extends Pick<Options, 'dialect'> {
  markerSize: string
  path?: string
}

type Version = ReturnType<typeof decode>

const SETTINGS_FILE = 'readme-editor.json'

function read(file: string, role: string): Version {
  try {
    return decode(readFileSync(file))
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const reason =
      code === 'ENOENT' ? 'There is no such file.' : code === 'EISDIR' ? 'It is a folder.' : reasonOf(error)
    throw new Error(`${file} (${role}) cannot be read. ${reason}`, { cause: error })
  }
}

/** How the page at a path is read. Only the project's settings are opened, since git runs the driver once for each page. */
function optionsFor(page: string, dialect: Options['dialect']): Options {
  const folder = dirname(resolve(page))
  const root = findProjectRoot(folder) ?? folder
  const file = join(root, SETTINGS_FILE)
  const texts = { [SETTINGS_FILE]: existsSync(file) ? read(file, 'the settings').text : '' }
  const defaultDialect = isMdxSite(root) ? 'mdx' : undefined
  const project = readProject(texts, { dialect, defaultDialect, availableSyntaxes })
  const [problem] = project.settingsProblems
  if (problem) throw new Error(`${file}: ${problem.message}`)
  const props = project.editorProps(basename(page))
  return { dialect: props.dialect, syntaxes: props.syntaxes }
}

/** The encoding that one side changed the file to, or else the one that it had. */
function mergeEncodings(versions: Version[]): Encoding {
  // A file of nothing but ASCII reads as UTF-8, though it is as much Windows-1252.
  const hasLegacy = versions.some(({ encoding }) => encoding === 'Windows-1252')
  const [base, ours, theirs] = versions.map(({ text, encoding }) =>
    hasLegacy && encoding === 'UTF-8' && !/\P{ASCII}/u.test(text) ? 'Windows-1252' : encoding,
  )
  return ours === base ? theirs : ours
}

/** `readme-editor merge`, a merge driver for git. The result replaces `ours`. */
export function merge(
  files: [base: string, ours: string, theirs: string],
  { markerSize, path, dialect }: Flags,
): number {
  const page = path ?? files[1]
  try {
    if (!/^[1-9]\d{0,2}$/.test(markerSize)) throw new Error(`--marker-size must be from 1 to 999, not "${markerSize}".`)
    const versions = ['BASE', 'OURS', 'THEIRS'].map((role, index) => read(files[index], role))
    const [base, ours, theirs] = versions.map(({ text }) => text)
    const { text, count } = withMarkers(
      mergeMarkdown(base, ours, theirs, optionsFor(page, dialect)),
      Number(markerSize),
    )
    writeAtomically(realpathSync(files[1]), encode(text, mergeEncodings(versions)))
    if (count) note(`${page}: ${counted(count, 'conflict')}`)
    return Number(count > 0)
  } catch (error) {
    // Git takes any failure for a conflict, and the file then has no markers to show it.
    throw new Misuse(`${reasonOf(error)} Nothing was merged: ${page} has our version only.`)
  }
}
