// Runs each argument as a shell command, as many at a time as there are cores, in the order given. The output of each
// is printed whole when it ends. All are run, and the exit code is 1 if any failed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { availableParallelism } from 'node:os'

const waiting = process.argv.slice(2)
const failed: string[] = []

async function run(command: string): Promise<void> {
  const started = performance.now()
  const child = spawn(command, { shell: true, stdio: ['ignore', 'pipe', 'pipe'] })
  const output: Buffer[] = []
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk: Buffer) => output.push(chunk))
  const [code] = await once(child, 'close')
  if (code !== 0) failed.push(command)
  const seconds = Math.round((performance.now() - started) / 1000)
  process.stdout.write(`$ ${command} (${code === 0 ? 'passed' : 'FAILED'}, ${seconds} s)\n${Buffer.concat(output)}`)
}

async function work(): Promise<void> {
  for (let command = waiting.shift(); command !== undefined; command = waiting.shift()) await run(command)
}

await Promise.all(Array.from({ length: availableParallelism() }, work))
for (const command of failed) console.error(`Failed: ${command}`)
if (failed.length > 0) process.exitCode = 1
