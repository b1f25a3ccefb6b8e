import { readFile, writeFile } from 'node:fs/promises'

export const load = () => readFile('page.md', 'utf8')

// A browser sends a form's line endings as CRLF.
export const store = (markdown) => writeFile('page.md', markdown.replaceAll('\r\n', '\n'))
