import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { projectRoot } from './entries.ts'
import { checkImports, checkReach, FOLDERS } from './import-rules.ts'

// Tests are free to reach their subject through the public API.
const files = [...Object.keys(FOLDERS), 'playground']
  .filter((folder) => existsSync(join(projectRoot, folder)))
  .flatMap((folder) =>
    readdirSync(join(projectRoot, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  )
  .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.split(sep).includes('tests'))

const texts = new Map(files.map((file) => [file.replaceAll(sep, '/'), readFileSync(join(projectRoot, file), 'utf8')]))
const faults = [...Array.from(texts).flatMap(([file, text]) => checkImports(file, text)), ...checkReach(texts)]
for (const fault of faults) console.error(fault)
console.log(`Imports of ${files.length} files checked, ${faults.length} out of place.`)
if (faults.length > 0) process.exitCode = 1
