/** A figure that must not exceed `most`. The figure is absent if a measurement that it needs failed. */
export interface Target {
  name: string
  measured: number | undefined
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

/** Prints a Markdown table under a heading. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const lines = [head, head.map((_, column) => (column === 0 ? '---' : '--:')), ...rows]
  console.log(`### ${title}\n\n${lines.map((cells) => `| ${cells.join(' | ')} |\n`).join('')}`)
}

/** Prints each target with its measured figure, and whether it holds. */
export function printTargets(targets: Target[]): void {
  if (targets.length === 0) return
  const rows = targets.map(({ name, measured, most }) =>
    measured === undefined
      ? [name, figure(most), 'no figure', 'unknown']
      : [name, figure(most), figure(measured), measured <= most ? 'yes' : '**no**'],
  )
  printTable('Targets', ['Target', 'At most', 'Measured', 'Holds'], rows)
}
