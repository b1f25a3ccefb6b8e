import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { projectRoot } from './entries.ts'
import { checkExamples } from './examples.ts'

const docs = readdirSync(join(projectRoot, 'docs')).filter((name) => name.endsWith('.md'))
const paths = ['README.md', ...docs.map((name) => `docs/${name}`)]
const { count, faults } = checkExamples(
  Object.fromEntries(paths.map((path) => [path, readFileSync(join(projectRoot, path), 'utf8')])),
)
for (const fault of faults) console.error(fault)
console.log(`${count} examples in the manual checked, ${faults.length} faults.`)
if (faults.length > 0 || count === 0) process.exitCode = 1
