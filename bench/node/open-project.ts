// Checks or compiles the project on standard input once, and prints the cost as JSON.
import { text as readText } from 'node:stream/consumers'

/** The milliseconds of CPU time on all threads, the most bytes that the process took, and how many things were found. */
export interface Cost {
  cpu: number
  memory: number
  count: number
}

type Files = Record<string, string>

/** Each loads its modules and returns the work to time. `check` counts its problems, and `mdx` the pages that compile. */
const TOOLS: Record<string, () => Promise<(files: Files) => number>> = {
  async check() {
    const { readProject } = await import('readme-editor/project')
    return (files) => readProject(files).check().length
  },
  /** The least that a check can cost with micromark: CommonMark alone, with no extension and no rule. */
  async floor() {
    const { fromMarkdown } = await import('mdast-util-from-markdown')
    return (files) => Object.entries(files).filter(([path, text]) => /\.mdx?$/i.test(path) && fromMarkdown(text)).length
  },
  async mdx() {
    const [{ createProcessor }, gfm, frontMatter] = await Promise.all([
      import('@mdx-js/mdx'),
      import('remark-gfm'),
      import('remark-frontmatter'),
    ])
    const processor = createProcessor({ remarkPlugins: [gfm.default, frontMatter.default] })
    function compiles([path, text]: [string, string]): boolean {
      try {
        return /\.mdx?$/i.test(path) && !!processor.processSync(text)
      } catch {
        return false
      }
    }
    return (files) => Object.entries(files).filter(compiles).length
  },
}

const files: Files = JSON.parse(await readText(process.stdin))
const work = await TOOLS[process.argv[2]]()
const start = process.cpuUsage()
const count = work(files)
const { user, system } = process.cpuUsage(start)
console.log(
  JSON.stringify({ cpu: (user + system) / 1000, memory: process.resourceUsage().maxRSS * 1024, count } satisfies Cost),
)
