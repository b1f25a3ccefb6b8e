/** A figure that must not exceed `most`. The figure is absent if a measurement that it needs failed. */
export interface Target {
  name: string
  measured: number | undefined
  /** The figure of each round, where there were several. */
  rounds?: number[]
  most: number
}

/** The median of some samples. */
export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** `a / b`, unless a figure is missing or `b` is zero. */
export const ratio = (a?: number, b?: number): number | undefined => (a === undefined || !b ? undefined : a / b)

/** Formats a number with three significant digits, or as a whole number from 100 up. */
export const figure = (value: number): string =>
  value.toLocaleString('en', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })

/** The middle half of some samples, as text. */
export function spread(values: number[] = []): string {
  if (values.length < 2) return ''
  const sorted = values.toSorted((a, b) => a - b)
  const quarter = Math.floor(sorted.length / 4)
  return `${figure(sorted[quarter])} to ${figure(sorted.at(-1 - quarter)!)}`
}

/** A target for the ratio of two times. Each round gives a ratio of its own, since its two times were taken together. */
export function ratioTarget(name: string, ours: number[], theirs: number[], most: number): Target {
  const rounds = ours.flatMap((time, round) => ratio(time, theirs[round]) ?? [])
  return { name, measured: rounds.length ? median(rounds) : undefined, rounds, most }
}

/** Prints a Markdown table under a heading. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map((_, column) => (column === 0 ? '---' : '--:')), ...rows]
  console.log(`### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`)
}

/** Prints each target with its measured figure, and whether it holds. */
export function printTargets(targets: Target[]): void {
  if (targets.length === 0) return
  const rows = targets.map(({ name, measured, rounds, most }) =>
    measured === undefined
      ? [name, figure(most), 'no figure', '', 'unknown']
      : [name, figure(most), figure(measured), spread(rounds), measured <= most ? 'yes' : '**no**'],
  )
  printTable('Targets', ['Target', 'At most', 'Measured', 'Middle half', 'Holds'], rows)
}
