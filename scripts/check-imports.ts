import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { DIALECTS } from '../extensions/dialects.ts'
import * as optional from '../syntaxes/index.ts'
import { projectRoot } from './entries.ts'
import { checkFeatures, featuresOf } from './feature-rules.ts'
import { checkImports, checkReach, FOLDERS } from './import-rules.ts'

// Tests are free to reach their subject through the public API.
const files = [...Object.keys(FOLDERS), 'playground']
  .filter((folder) => existsSync(join(projectRoot, folder)))
  .flatMap((folder) =>
    readdirSync(join(projectRoot, folder), { recursive: true, encoding: 'utf8' }).map((file) => join(folder, file)),
  )
  .filter((file) => /(?<!\.test)\.(tsx?|css)$/.test(file) && !file.split(sep).includes('tests'))

const texts = new Map(files.map((file) => [file.replaceAll(sep, '/'), readFileSync(join(projectRoot, file), 'utf8')]))
const modules = new Map([...texts].filter(([file]) => !file.endsWith('.css')))
const features = featuresOf([...Object.values(DIALECTS).flat(), ...Object.values(optional).map((create) => create())])
const faults = [
  ...Array.from(modules).flatMap(([file, text]) => checkImports(file, text)),
  ...checkReach(modules),
  ...checkFeatures(texts, features),
]
for (const fault of faults) console.error(fault)
console.log(`${files.length} files and ${features.length} features checked, with ${faults.length} faults.`)
if (faults.length > 0) process.exitCode = 1
