import type { RootContent } from 'mdast'
import type { Pending } from './constructs/scanned.ts'
import type { Excerpt } from './excerpt.ts'
import type { Grammar } from './grammar.ts'
import type { Input, Scope, InputOptions } from './input.ts'
import { Lookahead } from './lookahead/lookahead.ts'
import { mapPositions, span } from './position.ts'
import { transform } from './transform.ts'
import { readWindow, type BlockGroup, WINDOW_SIZE } from './windows/window.ts'

/**
 * The size of the first window of a long text. A long element body often starts with another long element, and a small
 * window is enough to find its opening tag.
 */
const FIRST_WINDOW = 300

/** Creates the `Input` for parsing a text. */
export function startInput(text: string, { grammar, labels, scope, onToken, onNonLocalScan }: InputOptions): Input {
  const input: Input = {
    grammar,
    labels,
    scope,
    onToken,
    onNonLocalScan,
    text,
    lookahead: new Lookahead(text, grammar),
    parse(excerpt, inner) {
      const within = scope.within === 'json' ? 'json' : 'element'
      return readExcerpt(input, excerpt, { ...scope, within, ...inner, depth: scope.depth + 1 }, readAll)
    },
  }
  return input
}

/** Parses an excerpt, and maps the positions of its nodes and tokens back to the outer text. */
function readExcerpt(
  outer: Input,
  excerpt: Excerpt,
  scope: Scope,
  read: (input: Input) => RootContent[],
): RootContent[] {
  const report = outer.onToken
  const onToken: InputOptions['onToken'] = report && ((type, from, to) => report(type, ...excerpt.range(from, to)))
  const nodes = read(startInput(excerpt.text, { ...outer, scope, onToken }))
  mapPositions(nodes, (from, to) => span(...excerpt.range(from, to)))
  return nodes
}

/** Turns a group's nodes into final mdast: reads its pending constructs and runs the transforms. */
export function finishGroup(input: Input, group: BlockGroup): RootContent[] {
  if (group.hasNonLocalScan) input.onNonLocalScan?.()
  const readPending = ({ construct, excerpt, indent }: Pending, depth: number): RootContent[] =>
    readExcerpt(input, excerpt, { ...input.scope, depth }, (inner) => construct.read(inner, indent))
  return transform(group.nodes, input, readPending)
}

function windowSizeAt({ text, onToken }: Input, at: number): number {
  // Tokens are reported as micromark emits them, and a window may be tokenized twice, so use a single window.
  if (onToken) return Infinity
  return at === 0 && text.length > WINDOW_SIZE ? FIRST_WINDOW : WINDOW_SIZE
}

function readAll(input: Input): RootContent[] {
  const nodes: RootContent[] = []
  for (let at = 0; at < input.text.length;) {
    for (const group of readWindow(input, at, windowSizeAt(input, at))) {
      for (const node of finishGroup(input, group)) nodes.push(node)
      at = group.to
    }
  }
  return nodes
}

/** Parses a text into blocks, given the labels that its page defines. */
export function parseBlocks(text: string, options: InputOptions): RootContent[] {
  return readAll(startInput(text, options))
}

/** Runs the editor-only `refine` transforms on top-level blocks. */
export function refine(nodes: RootContent[], text: string, { parts }: Grammar): RootContent[] {
  return parts.reduce((all, part) => part.refine?.(all, text) ?? all, nodes)
}
