import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'
import { projectRoot } from '../../scripts/entries.ts'
import { bundleScript } from '../bundle.ts'
import { KB } from '../pages.ts'
import { generateProject } from '../project.ts'
import { figure, printTable, ratio, type Target } from '../report.ts'
import type { Cost } from './open-project.ts'

/** The default of `--projects`. */
export const DEFAULT_PROJECTS = join(projectRoot, '../shared/projects')

/** With fewer pages than this, the time is mostly that of compiling JavaScript. */
const FEWEST_PAGES = 100

function readProjects(folder: string): [name: string, files: Record<string, string>][] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : []
  return entries
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const root = join(folder, name)
      const found = readdirSync(root, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile())
      const files = found.map((entry) => join(entry.parentPath, entry.name))
      return [
        name,
        Object.fromEntries(
          files.map((file) => [relative(root, file).replaceAll(sep, '/'), readFileSync(file, 'utf8')]),
        ),
      ]
    })
}

/** Measures `check` against MDX's compiler, on real projects and on generated ones, each run in a process of its own. */
export async function measureProjects(real: string, counts: number[], folder: string): Promise<Target[]> {
  const script = await bundleScript(join(projectRoot, 'bench/node/open-project.ts'), folder)
  function run(tool: 'check' | 'mdx' | 'floor', files: Record<string, string>): Cost | undefined {
    const { status, stdout } = spawnSync(process.execPath, [script, tool], {
      input: JSON.stringify(files),
      stdio: ['pipe', 'pipe', 'inherit'],
      encoding: 'utf8',
    })
    return status === 0 ? JSON.parse(stdout) : undefined
  }

  const targets: Target[] = []
  const rows: string[][] = []
  function measure(name: string, files: Record<string, string>, isCompared: boolean): Cost | undefined {
    const pages = Object.keys(files).filter((path) => /\.mdx?$/i.test(path)).length
    const check = run('check', files)
    const [mdx, floor] = isCompared ? [run('mdx', files), run('floor', files)] : []
    const figures = [pages, check?.cpu, check && check.memory / KB / KB, check?.count, mdx?.cpu, mdx?.count, floor?.cpu]
    rows.push([name, ...figures.map((value) => (value === undefined ? '' : figure(value)))])
    if (isCompared && pages >= FEWEST_PAGES)
      targets.push({ name: `\`check\` to MDX, ${name}`, measured: ratio(check?.cpu, mdx?.cpu), most: 0.5 })
    return check
  }

  for (const [name, files] of readProjects(real)) measure(name, files, true)
  const costs = counts.map((count, index) =>
    measure(`${figure(count)} generated pages`, generateProject(count), index === 0),
  )
  const head = [
    'Project',
    'Pages',
    '`check`, CPU ms',
    'Peak memory, MB',
    'Problems',
    'MDX, CPU ms',
    'Pages that MDX compiles',
    'micromark alone, CPU ms',
  ]
  printTable('`check` on a project', head, rows)

  const [first, last] = [costs[0], costs.at(-1)]
  const most = figure(counts.at(-1)!)
  if (counts.length > 1) {
    const measured = ratio(last && last.cpu / counts.at(-1)!, first && first.cpu / counts[0])
    targets.push({ name: `\`check\` time for each page, ${most} pages to ${figure(counts[0])}`, measured, most: 1.3 })
  }
  targets.push({
    name: `\`check\` peak memory in MB, ${most} pages`,
    measured: last && last.memory / KB / KB,
    most: KB,
  })
  return targets
}
