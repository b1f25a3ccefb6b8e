// Modernizes every page in a folder that has a magic block, and compares what a reader sees before and after.
import { modernize, openMarkdown } from '../kit/markdown.ts'
import { pagesOfGivenFolder } from './folder-pages.ts'

/** The text, headings, code, links and images of a page, in order. */
function shown(text: string): string {
  const parts: unknown[] = []
  openMarkdown(text).doc.descendants((node) => {
    const { level, language, title, src, alt, url } = node.attrs
    if (node.isTextblock) parts.push([node.type.name, level, language, title, node.textContent])
    if (src || url) parts.push([src ?? url, alt])
    parts.push(...node.marks.filter((mark) => mark.type.name === 'link').map((mark) => mark.attrs.href))
  })
  return JSON.stringify(parts)
}

const pages = pagesOfGivenFolder()
  .filter(({ text }) => text.includes('[block:'))
  .map((page) => ({ ...page, modern: modernize(page.text) }))
const converted = pages.filter(({ text, modern }) => modern !== text)
const faults = converted.filter(({ text, modern }) => shown(text) !== shown(modern))
for (const { path } of faults) console.error(`${path}: a reader sees something else after modernize`)
console.log(
  `${converted.length} of ${pages.length} pages with magic blocks converted, ${faults.length} changed for a reader.`,
)
if (faults.length || !converted.length) process.exitCode = 1
