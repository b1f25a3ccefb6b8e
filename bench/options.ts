import { parseArgs } from 'node:util'
import type { TimingOptions } from './browser/timing.ts'
import { EDITOR_NAMES, type EditorName } from './editors.ts'
import { DEFAULT_PROJECTS } from './node/projects.ts'
import { DEFAULT_CORPUS, type Shape, SHAPE_NAMES } from './pages.ts'

const PARTS = ['size', 'plain', 'shapes', 'node', 'hard', 'review', 'largest', 'letter', 'project', 'edit'] as const
/** A part's name in `--parts`. */
export type Part = (typeof PARTS)[number]

/** The command's flags, which docs/performance.md describes. */
export interface Options extends TimingOptions {
  editors: EditorName[]
  parts: Part[]
  sizes: number[]
  shapes: Shape[]
  shapeSize: number
  corpus: string
  largest: number
  every: number
  projects: string
  projectSizes: number[]
}

function choices<Name extends string>(flag: string, given: string, known: readonly Name[]): Name[] {
  const names = given.split(',')
  const unknown = names.find((name) => !known.includes(name as Name))
  if (unknown !== undefined) throw new Error(`--${flag} takes ${known.join(', ')}, and not "${unknown}".`)
  return known.filter((name) => names.includes(name))
}

function count(flag: string, given: string): number {
  if (!/^[1-9]\d*$/.test(given)) throw new Error(`--${flag} takes a whole number above 0, and not "${given}".`)
  return Number(given)
}

/** Reads the command line. Throws, saying what a flag takes, if it is given something else. */
export function readOptions(): Options {
  const flag = (value: string) => ({ type: 'string', default: value }) as const
  const { values } = parseArgs({
    options: {
      editors: flag(EDITOR_NAMES.join()),
      parts: flag(PARTS.join()),
      sizes: flag('3,10,100,1000'),
      shapes: flag(SHAPE_NAMES.join()),
      'shape-size': flag('100'),
      corpus: flag(DEFAULT_CORPUS),
      largest: flag('2'),
      every: flag('10'),
      projects: flag(DEFAULT_PROJECTS),
      'project-sizes': flag('500,5000'),
      opens: flag('7'),
      keys: flag('15'),
      clock: flag('wall'),
      limit: flag('60'),
      profile: { type: 'string' },
    },
  })
  const profile = values.profile ? choices('profile', values.profile, ['first', 'load', 'key'])[0] : undefined
  return {
    editors: choices('editors', values.editors, EDITOR_NAMES),
    parts: choices('parts', values.parts, PARTS),
    sizes: values.sizes.split(',').map((size) => count('sizes', size)),
    shapes: choices('shapes', values.shapes, SHAPE_NAMES),
    shapeSize: count('shape-size', values['shape-size']),
    corpus: values.corpus,
    largest: count('largest', values.largest),
    every: count('every', values.every),
    projects: values.projects,
    projectSizes: values['project-sizes'].split(',').map((size) => count('project-sizes', size)),
    opens: profile ? 1 : count('opens', values.opens),
    keys: count('keys', values.keys),
    limit: count('limit', values.limit),
    clock: choices('clock', values.clock, ['wall', 'cpu'])[0],
    profile,
  }
}
