import type { ProjectDiagnostic } from 'readme-editor/project'
import { printable, styled } from './terminal.ts'

/** A longer line is shown only around the problem. */
const LINE_WIDTH = 120

/** A problem with its place. Lines and columns count from 1, and columns are in UTF-16 code units, as in editors. */
export interface Located {
  problem: ProjectDiagnostic
  /** Its path from the current folder. */
  file: string
  line: number
  column: number
  /** The text of its first line. */
  source: string
}

/** Finds the line and column of each of a file's problems, which are in order. */
export function locateAll(problems: ProjectDiagnostic[], text: string, file: string): Located[] {
  const lines = text.split(/(?<=\n|\r(?!\n))/)
  if (/[\r\n]$/.test(text)) lines.push('')
  let [index, start] = [0, 0]
  return problems.map((problem) => {
    while (index < lines.length - 1 && start + lines[index].length <= problem.from) start += lines[index++].length
    return {
      problem,
      file,
      line: index + 1,
      column: problem.from - start + 1,
      source: lines[index].replace(/[\r\n]+$/, ''),
    }
  })
}

const segmenter = new Intl.Segmenter()
const WIDE =
  /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303F\uFF01-\uFF60]|\uFE0F/u

/** How many columns of a terminal some text takes. */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  return [...segmenter.segment(text)].reduce((sum, { segment }) => sum + (WIDE.test(segment) ? 2 : 1), 0)
}

/** The line, and marks under the problem. */
function excerpt({ problem, line, column, source }: Located): string[] {
  const from = column - 1
  const start = source.length > LINE_WIDTH && from > LINE_WIDTH / 2 ? from - LINE_WIDTH / 3 : 0
  const end = start + LINE_WIDTH
  const part = (a: number, b: number) => printable(source.slice(a, Math.min(b, end))).replaceAll('\t', '  ')
  const before = (start > 0 ? '…' : '') + part(start, from)
  const marks = '^'.repeat(widthOf(part(from, from + problem.to - problem.from)) || 1)
  const number = String(line).padStart(5)
  return [
    styled('dim', `${number} | `) + before + part(from, end) + (source.length > end ? '…' : ''),
    styled('dim', `${' '.repeat(number.length)} | `) + ' '.repeat(widthOf(before)) + styled(colorOf(problem), marks),
  ]
}

const colorOf = ({ severity }: ProjectDiagnostic) => (severity === 'error' ? 'red' : 'yellow')

/** As compilers and linters print a problem. */
export function asText(located: Located): string {
  const { problem, file, line, column, source } = located
  const { severity, message, code } = problem
  const place = styled('bold', `${printable(file)}:${line}:${column}`)
  const head = `${place}: ${styled(colorOf(problem), severity)}: ${printable(message)} ${styled('dim', `[${code}]`)}`
  return [head, ...(source.trim() ? excerpt(located) : []), ''].join('\n')
}

/** As a workflow command of GitHub Actions, which shows it on the line in a pull request. */
export function asAnnotation({ problem, file, line, column, source }: Located): string {
  const { severity, message, code, from, to } = problem
  const endColumn = Math.max(column, Math.min(column + to - from - 1, source.length))
  const properties = Object.entries({ file, line, col: column, endColumn, title: code })
  const list = properties.map(([key, value]) => `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`)
  return `::${severity} ${list.join(',')}::${message.replace(/[%\r\n]/g, encodeURIComponent)}`
}
