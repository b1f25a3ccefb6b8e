import { join } from 'node:path'
import ts from 'typescript'
import { parseMarkdown } from '../kit/markdown.ts'
import { compilerOptions } from './compiler-options.ts'
import { projectRoot } from './entries.ts'

/** The file ending for each name that a fence may give TypeScript or JavaScript. */
const ENDINGS: Record<string, string> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  js: 'js',
  javascript: 'js',
  jsx: 'jsx',
}

interface Example {
  page: string
  /** The line of its opening fence, from 1. */
  line: number
  ending: string
  code: string
}

type Tree = ReturnType<typeof parseMarkdown>
type Branch = Tree | Tree['children'][number]

function examplesIn(page: string, node: Branch): Example[] {
  if ('children' in node) return node.children.flatMap((child) => examplesIn(page, child))
  if (node.type !== 'code' || !ENDINGS[node.lang ?? '']) return []
  return [{ page, line: node.position!.start.line, ending: ENDINGS[node.lang!], code: node.value }]
}

/**
 * Type-checks the code examples in some pages, given by path, and gives a message for each fault. Each example is a
 * module of its own, in which `readme-editor` is the package's entries. Only JavaScript may leave types out.
 */
export function checkExamples(pages: Record<string, string>): { count: number; faults: string[] } {
  const examples = new Map(
    Object.entries(pages)
      .flatMap(([page, text]) => examplesIn(page, parseMarkdown(text, { dialect: 'gfm' })))
      .map((example, index) => [
        join(projectRoot, `example-${index}.${example.ending}`).replaceAll('\\', '/'),
        example,
      ]),
  )
  const options = { ...compilerOptions, checkJs: true, allowJs: true, types: ['node', 'vite/client'] }
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => examples.get(file)?.code ?? ts.sys.readFile(file)
  const program = ts.createProgram([...examples.keys()], options, host)

  const faults = [...examples].flatMap(([name, { page, line, ending }]) => {
    const file = program.getSourceFile(name)!
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .map(({ start = 0, messageText }) => ({ start, message: ts.flattenDiagnosticMessageText(messageText, '\n') }))
      .filter(({ message }) => ending.startsWith('ts') || !/implicitly has .*'any'/.test(message))
      .map(({ start, message }) => `${page}:${line + 1 + file.getLineAndCharacterOfPosition(start).line}: ${message}`)
  })
  return { count: examples.size, faults }
}
