#!/usr/bin/env node
// The `readme-editor` command.
import { run } from './program.ts'

// `readme-editor check | head` closes the pipe early, which is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

process.exitCode = await run(process.argv.slice(2))
