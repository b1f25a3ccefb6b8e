// Opens and checks the page on standard input, and prints the milliseconds that took.
import { text as readText } from 'node:stream/consumers'
import { openMarkdown } from 'readme-editor/markdown'
import { citations, directives, math, obsidian, references, tags, wikiLinks, wikiRefs } from 'readme-editor/syntaxes'

const text = await readText(process.stdin)
const all = [math, directives, wikiLinks, wikiRefs, obsidian, citations, tags, references]
const syntaxes = process.argv.includes('syntaxes') ? all.map((factory) => factory()) : []

const start = performance.now()
const { doc, diagnostics, save } = openMarkdown(text, { syntaxes })
const time = performance.now() - start
if (!Array.isArray(diagnostics) || save(doc) !== text) throw new Error('The page was not kept.')
console.log(time)
