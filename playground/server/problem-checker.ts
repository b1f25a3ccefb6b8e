import { setImmediate } from 'node:timers/promises'
import type { Project } from 'readme-editor/project'
import { reasonOf } from '../folder/system-errors.ts'
import type { Problems } from '../protocol.ts'
import { lineAt } from '../words.ts'
import type { LiveProject } from './live-project.ts'

/** How long the check may keep the server from answering, and how often it reports progress, in milliseconds. */
const SLICE_MS = 10
const REPORT_MS = 700

const MOST_LISTED = 500

type Listed = Problems['listed']

/** Checks a project's files in the background, from when its problems are first asked for, and again after a change. */
export class ProblemChecker {
  private readonly live: LiveProject
  private readonly found = new Map<string, Listed>()
  private checked?: Project
  private isRunning = false
  private isClosed = false

  constructor(live: LiveProject) {
    this.live = live
  }

  /** The problems that are known. A file that has changed keeps its old ones until its turn comes. */
  problems(): Problems {
    if (!this.isRunning && this.checked !== this.live.project) void this.run()
    const { paths } = this.live
    const all = paths.flatMap((path) => this.found.get(path) ?? [])
    const [errors, warnings] = ['error', 'warning'].map((kind) => all.filter(({ severity }) => severity === kind))
    return {
      listed: [...errors, ...warnings].slice(0, MOST_LISTED),
      errors: errors.length,
      warnings: warnings.length,
      progress: paths.length > 0 ? paths.filter((path) => this.found.has(path)).length / paths.length : 1,
    }
  }

  close(): void {
    this.isClosed = true
  }

  private async run(): Promise<void> {
    this.isRunning = true
    await setImmediate()
    while (!this.isClosed && this.checked !== this.live.project) await this.checkAll(await this.live.whenRead())
    this.isRunning = false
    this.live.emit('change', 'problems')
  }

  /** Stops early if the project changes. What was worked out from the other files is cached, so little is lost. */
  private async checkAll(project: Project): Promise<void> {
    let [slicedAt, reportedAt] = [performance.now(), performance.now()]
    for (const path of this.live.paths) {
      if (this.isClosed || project !== this.live.project) return
      this.found.set(path, this.check(project, path))
      if (performance.now() - slicedAt < SLICE_MS) continue
      await setImmediate()
      slicedAt = performance.now()
      if (slicedAt - reportedAt < REPORT_MS) continue
      reportedAt = slicedAt
      this.live.emit('change', 'problems')
    }
    this.checked = project
  }

  private check(project: Project, path: string): Listed {
    const text = this.live.files.get(path)?.text ?? ''
    let [line, offset] = [1, 0]
    try {
      return project.check({ paths: [path] }).map(({ severity, message, from, to }) => {
        const [words] = text.slice(from, to).split(/[\r\n]/, 1)
        // Problems come in the order of the text, so lines are counted from the one before.
        line += lineAt(text.slice(offset), from - offset) - 1
        offset = from
        return { path, severity, message, line, offset, words }
      })
    } catch (error) {
      const message = `This file could not be checked. ${reasonOf(error)}`
      return [{ path, severity: 'error', message, line: 1, offset: 0, words: '' }]
    }
  }
}
