import { existsSync, readFileSync } from 'node:fs'
import { Command, CommanderError, Option } from 'commander'
import { reasonOf } from '../folder/system-errors.ts'
import { Misuse } from './misuse.ts'

/** The package's version. Built, this file is one folder deeper than in the source. */
function version(): string {
  const manifest = ['../../package.json', '../../../package.json']
    .map((path) => new URL(path, import.meta.url))
    .find(existsSync)
  return JSON.parse(readFileSync(manifest!, 'utf8')).version
}

const PATHS = 'a folder, or files in one (default: the current folder)'

/**
 * Declares the subcommands. Each has a file of its own, which is imported only when it runs, so that `--help` is quick.
 * Its function returns the exit code, and throws `Misuse` for wrong arguments.
 */
function createProgram(finish: (code: number) => void): Command {
  const program = new Command('readme-editor')
    .description("Work on Markdown docs: a project in ReadMe's Git format, or any folder of Markdown or MDX.")
    .version(version(), '-v, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', "print a command's help")
    .showHelpAfterError('Add --help to see how it is used.')
    .exitOverride()

  program
    .command('edit')
    .summary("edit a folder's pages in the browser")
    .description("Serves an editor for a folder's pages, to this machine alone, and prints its address.")
    .argument('[folder]', 'the project (default: the current folder)')
    .option('--port <number>', 'the port to listen on (default: 4680, or the next free one)')
    .option('--collaborate', 'let several windows edit a page at once, and save by itself')
    .option('--samples', 'copy the sample pages into the folder first (default folder: readme-editor-samples)')
    .action(async (folder, flags) => finish(await (await import('./edit.ts')).edit(folder, flags)))

  program
    .command('check')
    .summary('find broken links and whatever else would not publish as meant')
    .description('Finds broken links and whatever else would not publish as meant. Exits with 1 if there are errors.')
    .argument('[paths...]', PATHS)
    .option('--fix', 'apply the fixes that are not guesses, and report what is left')
    .option('--strict', 'also report what a strict engine, which is MDX, would reject')
    .addOption(new Option('--dialect <name>', 'how the pages are read').choices(['readme', 'gfm', 'mdx']))
    .addOption(
      new Option('--format <name>', 'how problems are printed').choices(['text', 'json', 'github']).default('text'),
    )
    .addOption(new Option('--json', 'the same as --format json').implies({ format: 'json' }))
    .action(async (paths, flags) => finish((await import('./check.ts')).check(paths, flags)))

  program
    .command('modernize')
    .summary("rewrite legacy [block:…] magic blocks in today's syntax")
    .description("Rewrites legacy [block:…] magic blocks in today's syntax, and changes nothing else.")
    .argument('[paths...]', PATHS)
    .option('--dry-run', 'print the changes as a diff, and write nothing')
    .action(async (paths, flags) => finish((await import('./modernize.ts')).modernize(paths, flags)))

  program
    .command('merge')
    .summary('merge two versions of a page, as a merge driver for git')
    .description('Merges into OURS what was changed from BASE to THEIRS. Conflicts get markers, and the exit code 1.')
    .argument('<base>', 'the version that both sides started from (%O)')
    .argument('<ours>', 'our version, which the result replaces (%A)')
    .argument('<theirs>', 'their version (%B)')
    .option('--marker-size <length>', 'the length of conflict markers (%L)', '7')
    .option('--path <path>', "where the page belongs, which decides its project's settings (%P)")
    .addOption(new Option('--dialect <name>', 'how the page is read').choices(['readme', 'gfm', 'mdx']))
    .action(async (base, ours, theirs, flags) =>
      finish((await import('./merge.ts')).merge([base, ours, theirs], flags)),
    )

  return program
}

/** Runs the command. The exit code is 0 for success, 1 for problems or a failure, and 2 for misuse. */
export async function run(args: string[]): Promise<number> {
  let exitCode = 0
  try {
    await createProgram((code) => (exitCode = code)).parseAsync(args, { from: 'user' })
    return exitCode
  } catch (error) {
    // Commander has printed its own message, or the help or version that was asked for.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
    process.stderr.write(`error: ${reasonOf(error)}\n`)
    return error instanceof Misuse ? 2 : 1
  }
}
