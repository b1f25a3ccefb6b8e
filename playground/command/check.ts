import type { ProjectDiagnostic, ProjectOptions } from 'readme-editor/project'
import { asAnnotation, asText, type Located, locateAll } from './formats.ts'
import { readTargets, requireSettings, type Target, writeChanges } from './targets.ts'
import { counted, note, print, printable, progress } from './terminal.ts'

interface Flags extends Pick<ProjectOptions, 'dialect' | 'strict'> {
  fix?: boolean
  format: 'text' | 'json' | 'github'
}

/** Checks one project, after fixing it if that is asked for. */
function checkTarget(target: Target, fix: boolean) {
  const { paths, shown } = target
  let { project } = target
  let texts = target.folder.texts
  let fixed: string[] = []
  let hasFailed = false
  if (fix) {
    const result = project.fix({ paths, onProgress: progress('Fixing') })
    const written = writeChanges(target, result.changes)
    hasFailed = Object.keys(written).length < Object.keys(result.changes).length
    fixed = result.fixed
      .filter(({ path }) => path in written)
      .map(({ path, code, fix: done }) => `${shown(path)}: fixed: ${done?.label} [${code}]`)
    project = project.update(written)
    texts = { ...texts, ...(written as Record<string, string>) }
  }
  // Wrong settings change what every file is checked for, so they are reported whichever files were named.
  const problems = project.check({ paths: [...paths, 'readme-editor.json'], onProgress: progress('Checking') })
  const byPath = new Map<string, ProjectDiagnostic[]>()
  for (const problem of problems)
    byPath
      .set(problem.path, byPath.get(problem.path) ?? [])
      .get(problem.path)!
      .push(problem)
  const located = [...byPath].flatMap(([path, own]) => locateAll(own, texts[path] ?? '', shown(path)))
  return { located, fixed, hasFailed }
}

function summaryOf(located: Located[], files: number, fixed: number | undefined): string {
  const errors = located.filter(({ problem }) => problem.severity === 'error').length
  const fixable = located.filter(({ problem }) => problem.fix && !problem.fix.isGuess).length
  const found =
    located.length > 0
      ? `${counted(errors, 'error')} and ${counted(located.length - errors, 'warning')}`
      : 'No problems'
  const fixes = fixed === undefined ? fixable > 0 && `--fix can fix ${fixable}.` : `Fixed ${counted(fixed, 'problem')}.`
  return [`${found} in ${counted(files, 'file')}.`, fixes].filter(Boolean).join(' ')
}

/** `readme-editor check`. */
export function check(args: string[], { fix = false, format, dialect, strict }: Flags): number {
  const targets = readTargets(args, { dialect, strict })
  if (fix) targets.forEach(requireSettings)
  const results = targets.map((target) => checkTarget(target, fix))
  const located = results.flatMap((result) => result.located)
  const fixed = results.flatMap((result) => result.fixed)

  for (const line of fixed) (format === 'json' ? note : print)(printable(line))
  if (format === 'json') {
    // Paths are from the project's root, unless there are several.
    const list = located.map(({ problem, file, line, column }) => ({
      ...problem,
      ...(targets.length > 1 && { path: file }),
      line,
      column,
    }))
    print(JSON.stringify(list, null, 2))
  } else {
    if (fixed.length > 0) print('')
    for (const each of located) print(format === 'github' ? asAnnotation(each) : asText(each))
    const files = targets.reduce((sum, { paths }) => sum + paths.length, 0)
    print(summaryOf(located, files, fix ? fixed.length : undefined))
  }
  return Number(
    located.some(({ problem }) => problem.severity === 'error') || results.some(({ hasFailed }) => hasFailed),
  )
}
