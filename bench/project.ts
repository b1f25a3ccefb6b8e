import { generatePage } from './pages.ts'

const PAGES_PER_CATEGORY = 50
/** About the mean size of a page in real projects, in kilobytes. */
const PAGE_SIZE = 4

const slugOf = (n: number) => `page-${n.toString(36)}-of-the-guide`

/**
 * A ReadMe project of that many pages, the same on each run. Each page has front matter, links to other pages in every
 * form, and one link that leads nowhere, so that the search for the nearest name is measured too.
 */
export function generateProject(count: number): Record<string, string> {
  const body = generatePage('plain', PAGE_SIZE).text
  const files: Record<string, string> = { 'docs/_order.yaml': '' }
  for (let n = 0; n < count; n++) {
    const category = `Category ${Math.floor(n / PAGES_PER_CATEGORY)}`
    const [a, b, c] = [7, 31, 101].map((step) => slugOf((n * step + 1) % count))
    const frontMatter = `title: Page ${n}\nexcerpt: What page ${n} is about\nhidden: false\nnext:\n  pages:\n    - type: basic\n      slug: ${a}\n`
    const links = `See [one](doc:${a}), [two](/docs/${b}#part-1), [three](./${c}) and [none](doc:${slugOf(n)}s).\n`
    files[`docs/${category}/${slugOf(n)}.md`] =
      `---\n${frontMatter}---\n${body.replaceAll('Here', `Here ${n}`)}\n${links}`
    files[`docs/${category}/_order.yaml`] = `${files[`docs/${category}/_order.yaml`] ?? ''}- ${slugOf(n)}\n`
    if (n % PAGES_PER_CATEGORY === 0) files['docs/_order.yaml'] += `- ${category}\n`
  }
  return files
}
