import { type AnyNode, type Options, Parser, type Program } from 'acorn'
import { matchAt } from '../../parser/lines.ts'
import jsx from 'acorn-jsx'

// JavaScript is only ever parsed here, with the same parser and settings as in MDX. None of it is run.

const JsxParser = Parser.extend(jsx())
const OPTIONS: Options = { ecmaVersion: 2024, sourceType: 'module', preserveParens: true }

/** Whitespace and comments. */
const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/y

/** The most characters that are parsed in search of the end of a `{`. */
const LONGEST_SEARCH = 5000

/** Why some JavaScript does not parse. */
export interface Fault {
  offset: number
  /** Whether the parser ran out of stack, so that the code may well be valid. */
  isTooDeep: boolean
}

function faultOf(error: unknown): Fault {
  const { pos = 0, message } = error as { pos?: number; message: string }
  return { offset: pos, isTooDeep: error instanceof RangeError || /stack space/.test(message) }
}

const afterSpace = (code: string, from: number): number => from + matchAt(SPACE, code, from)![0].length

/** Parses the expression at the start of `code`, which may be empty. It ends at the end of the code or at a `}`. */
function parseStart(code: string): { tree?: AnyNode; end: number } | Fault {
  const from = afterSpace(code, 0)
  if (from === code.length || code[from] === '}') return { end: from }
  try {
    const tree = JsxParser.parseExpressionAt(code, 0, OPTIONS)
    return { tree, end: afterSpace(code, tree.end) }
  } catch (error) {
    return faultOf(error)
  }
}

/** Parses the text between two braces. With only comments in it, it has no tree. */
export function parseExpression(code: string): { tree?: AnyNode } | Fault {
  const parsed = parseStart(code)
  return 'end' in parsed && parsed.end < code.length ? { offset: parsed.end, isTooDeep: false } : parsed
}

/** Whether the `{` at an offset starts a valid expression, although counting braces did not find its end. */
export function startsExpression(text: string, from: number): boolean {
  const code = text.slice(from + 1, from + LONGEST_SEARCH)
  const parsed = code.includes('}') && parseStart(code)
  return !!parsed && 'end' in parsed && code[parsed.end] === '}'
}

/** Parses the code of a module. */
export function parseProgram(code: string): Program | Fault {
  try {
    // Turn off Acorn's check that exported names are defined, since they may be defined in another block of the page.
    const parser = new (class extends JsxParser {
      constructor() {
        super(OPTIONS, code)
      }
      checkLocalExport(): void {}
    })()
    return parser.parse()
  } catch (error) {
    return faultOf(error)
  }
}

/** Parses `import` and `export` statements, and gives the names that they define. Any other statement is a fault. */
export function parseModule(code: string): { names: string[] } | Fault {
  const program = parseProgram(code)
  if ('offset' in program) return program
  const other = program.body.find(({ type }) => !/^(?:Import|Export)/.test(type))
  return other ? { offset: other.start, isTooDeep: false } : { names: program.body.flatMap(definedBy) }
}

function definedBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name]
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name)
    case 'ExportNamedDeclaration':
      return [node.declaration, ...node.specifiers.map(({ exported }) => exported)].flatMap(definedBy)
    case 'VariableDeclaration':
      // This also returns the names used in a pattern's default values, which is harmless here.
      return node.declarations.flatMap(({ id }) => namesUsedBy(id))
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return definedBy(node.id)
    default:
      return []
  }
}

/** The names that evaluating an expression looks up. Functions are skipped, because their names may be local. */
export function namesUsedBy(tree: AnyNode): string[] {
  const names: string[] = []
  // An explicit stack, because a long chain of operators is a tree too deep for recursion.
  const left: unknown[] = [tree]
  while (left.length) {
    const node = left.pop() as (AnyNode & Record<string, unknown>) | null
    if (
      !node ||
      typeof node !== 'object' ||
      /Function|Class|MetaProperty/.test(node.type) ||
      node.operator === 'typeof'
    )
      continue
    if (node.type === 'Identifier') names.push(node.name)
    for (const [key, value] of Object.entries(node))
      if (node.computed || (key !== 'property' && key !== 'key')) left.push(value)
  }
  return names
}
