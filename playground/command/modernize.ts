import { createTwoFilesPatch } from 'diff'
import type { Nodes } from 'mdast'
import { modernize as modernizeText, type Options, parseMarkdown } from 'readme-editor/markdown'
import { reasonOf } from '../folder/system-errors.ts'
import { readTargets, requireSettings, type Target, writeChanges } from './targets.ts'
import { counted, note, print, printable, progress, styled } from './terminal.ts'

function countBlocks(node: Nodes): number {
  const own = Number(node.type === 'magicBlock')
  return 'children' in node ? (node.children as Nodes[]).reduce((sum, child) => sum + countBlocks(child), own) : own
}

const blocksIn = (text: string, options: Options): number =>
  text.includes('[block:') ? countBlocks(parseMarkdown(text, options)) : 0

function printDiff(file: string, before: string, after: string): void {
  const lines = createTwoFilesPatch(file, file, before, after).split('\n').slice(1, -1)
  for (const line of lines) {
    // Sent to a file, the diff is exact, so that `patch` can apply it.
    const text = process.stdout.isTTY ? printable(line.replace(/\r$/, '')) : line
    print(line.startsWith('+') ? styled('green', text) : line.startsWith('-') ? styled('red', text) : text)
  }
}

/** Works out the new text of each page that has magic blocks. A page that fails is named, and the rest go on. */
function convert({ folder, project, markdown, paths, shown }: Target) {
  const pages: { path: string; before: string; after: string; converted: number; left: number }[] = []
  const failures = paths.flatMap((path) =>
    Object.hasOwn(folder.unreadable, path) ? `${shown(path)}: ${folder.unreadable[path]}` : [],
  )
  const showProgress = progress('Modernizing')
  markdown.forEach((path, index) => {
    const before = folder.texts[path]
    try {
      const options = project.editorProps(path)
      const blocks = blocksIn(before, options)
      const after = blocks > 0 ? modernizeText(before, options) : before
      const left = after === before ? blocks : blocksIn(after, options)
      if (blocks > 0) pages.push({ path, before, after, converted: blocks - left, left })
    } catch (error) {
      failures.push(`${shown(path)}: ${reasonOf(error)}`)
    }
    showProgress(index + 1, markdown.length)
  })
  return { pages, failures }
}

/** `readme-editor modernize`. */
export function modernize(args: string[], { dryRun = false }: { dryRun?: boolean }): number {
  const targets = readTargets(args)
  targets.forEach(requireSettings)
  const totals = { blocks: 0, pages: 0, failures: 0 }
  for (const target of targets) {
    const { pages, failures } = convert(target)
    for (const failure of failures) note(`error: ${failure}`)
    const changed = pages.filter(({ before, after }) => after !== before)
    const changes = Object.fromEntries(changed.map(({ path, after }) => [path, after]))
    const written = dryRun ? changes : writeChanges(target, changes)
    totals.failures += failures.length + changed.length - Object.keys(written).length
    for (const { path, before, after, converted, left } of pages) {
      const file = target.shown(path)
      if (left > 0) note(`${file}: ${counted(left, 'block')} left, with no equivalent in today's syntax`)
      if (!(path in written)) continue
      if (dryRun) printDiff(file, before, after)
      else print(`${printable(file)}: ${counted(converted, 'block')} rewritten`)
      totals.blocks += converted
      totals.pages++
    }
  }
  const done = `${dryRun ? 'Would rewrite' : 'Rewrote'} ${counted(totals.blocks, 'block')} in ${counted(totals.pages, 'page')}.`
  print(totals.pages > 0 ? done : 'Nothing was rewritten.')
  return Number(totals.failures > 0)
}
