import { matchAt } from '../../parser/lines.ts'
import { bracketEnd } from '../../parser/lookahead/brackets.ts'
import { Lookahead } from '../../parser/lookahead/lookahead.ts'
import { tagAt } from '../../parser/lookahead/tag.ts'
import { elementEnd } from '../component/element-end.ts'

// A heuristic that tells prose from JavaScript. A real parser would be several times the size of all the rules
// together, and the top-level tokens are enough. When in doubt, the text counts as code.

/** A token outside all brackets. Brackets with their content are one operand, and so is an element. */
interface Token {
  kind: 'operand' | 'operator' | 'invalid'
  text: string
  from: number
  startsLine: boolean
}

const SPACE = /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))*/y
const OPERAND = /[\p{ID_Continue}$]+|"(?:[^"\\\r\n]|\\[^])*"|'(?:[^'\\\r\n]|\\[^])*'/uy
const REGEXP = /\/(?:[^/\\\r\n[]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/\w*/y
const OPERATOR = /\+\+|--|=>|\?\?|\?\.|[-+*/%=<>!&|^~?:.,;]/y
const KEYWORD =
  /^(?:import|export|default|from|as|with|const|let|var|function|class|extends|async|await|new|typeof|void|delete|in|instanceof)$/

function operandEnd(lookahead: Lookahead, from: number, isExpected: boolean): number | undefined {
  const { text } = lookahead
  if ('([{`'.includes(text[from])) return bracketEnd(lookahead, from)
  const pattern = isExpected && text[from] === '/' ? REGEXP : OPERAND
  if (!isExpected || text[from] !== '<') return matchAt(pattern, text, from) ? pattern.lastIndex : undefined
  const tag = tagAt(lookahead, from)
  return (tag ? elementEnd(lookahead, tag)?.to : lookahead.after(/<\/>/g, from)) ?? text.length
}

function tokensOf(lookahead: Lookahead): Token[] {
  const { text } = lookahead
  const tokens: Token[] = []
  for (let at = 0; tokens.at(-1)?.kind !== 'invalid';) {
    const space = matchAt(SPACE, text, at)?.[0] ?? ''
    const from = at + space.length
    if (from >= text.length) break
    const isExpected = tokens.at(-1)?.kind !== 'operand'
    const end = operandEnd(lookahead, from, isExpected)
    const operator = end === undefined && !(isExpected && text[from] === '/') && matchAt(OPERATOR, text, from)
    at = end ?? (operator ? OPERATOR.lastIndex : from + 1)
    const word = text.slice(from, at)
    const isKeyword = KEYWORD.test(word) && tokens.at(-1)?.text !== '.'
    const kind = operator || isKeyword ? 'operator' : end ? 'operand' : 'invalid'
    tokens.push({ kind, text: word, from, startsLine: /[\r\n]/.test(space) })
  }
  return tokens
}

/** Whether a token is invalid at its position: an unknown character, or a word directly after another. */
function isOutOfPlace(token: Token, index: number, tokens: Token[]): boolean {
  const previous = tokens[index - 1]
  if (token.kind === 'invalid' || (previous?.text === ';' && !KEYWORD.test(token.text))) return true
  return token.kind === 'operand' && previous?.kind === 'operand' && !'([{`'.includes(token.text[0])
}

/** Whether the text between two braces is certainly not a JavaScript expression. */
export function isNotExpression(code: Lookahead): boolean {
  const tokens = tokensOf(code)
  const count = (wanted: string): number => tokens.filter((token) => token.text === wanted).length
  const isCutShort = /^[*%=>&|^?:,]/.test(tokens[0]?.text ?? '') || tokens.at(-1)?.kind === 'operator'
  return isCutShort || count(':') > count('?') || tokens.some(isOutOfPlace)
}

/** Whether a token is an `import` or `export` keyword that does not begin a valid statement. */
function isFalseStart({ text }: Token, index: number, tokens: Token[]): boolean {
  if ((text !== 'import' && text !== 'export') || tokens[index].kind !== 'operator') return false
  // With brackets as one token, the longest head is `import a, * as b from 'c'`.
  const head = tokens
    .slice(index + 1, index + 8)
    .map((token) => token.text.slice(0, 9))
    .join(' ')
  if (text === 'export') return !/^(?:(?:const|let|var|function|class|async|default) |[{*])/.test(head)
  return !/^["'.(]|(?:^| )from ["']/.test(head)
}

/** The offset of the first token in an ESM block that is certainly not part of an `import` or `export` statement. */
export function firstNonStatement(code: Lookahead): number | undefined {
  return tokensOf(code).find((...at) => isOutOfPlace(...at) || isFalseStart(...at))?.from
}
