import { styleText } from 'node:util'

/** Work that takes less than this many milliseconds shows no progress. It is also the time between two updates. */
const INTERVAL = 200
const BAR_WIDTH = 20
const CLEAR_LINE = '\r\u001B[K'

/** `1 page`, `2 pages`. */
export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`

/** Replaces control characters, with which a page or a file's name could give the terminal commands. Tabs stay. */
export const printable = (text: string): string => text.replace(/[^\P{Cc}\t]/gu, '\uFFFD')

/** Colours text if standard output is a terminal that has colours. */
export function styled(format: Parameters<typeof styleText>[0], text: string): string {
  return process.stdout.isTTY && process.stdout.hasColors() ? styleText(format, text) : text
}

/** Prints a line of the result. */
export const print = (line: string): void => void process.stdout.write(`${line}\n`)

/** Prints a line that is not part of the result. */
export const note = (line: string): void => void process.stderr.write(`${printable(line)}\n`)

/** Returns a function that shows progress on standard error, if that is a terminal, and clears it at the end. */
export function progress(label: string, stderr = process.stderr): (done: number, total: number) => void {
  let shownAt = performance.now()
  let isShown = false
  return (done, total) => {
    if (!stderr.isTTY) return
    if (done === total) return void (isShown && stderr.write(CLEAR_LINE))
    if (performance.now() - shownAt < INTERVAL) return
    ;[shownAt, isShown] = [performance.now(), true]
    const bar = '█'.repeat(Math.floor((done / total) * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')
    const line = `${label} ${bar} ${done.toLocaleString('en')} of ${counted(total, 'page')}`
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1))
  }
}
