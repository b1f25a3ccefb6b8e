import type { RootContent } from 'mdast'
import type { Pending } from './constructs/scanned.ts'
import type { Excerpt } from './excerpt.ts'
import type { Grammar } from './grammar.ts'
import type { Input, Scope, Settings } from './input.ts'
import { Lookahead } from './lookahead/lookahead.ts'
import { mapPositions, span } from './position.ts'
import { transform } from './transform.ts'
import { readWindow, type Run, WINDOW_SIZE } from './windows/window.ts'

/** A long body often starts with another long element, of which a small window shows enough. */
const FIRST_WINDOW = 300

/** Starts to read a text. */
export function startInput(text: string, { grammar, labels, scope, onToken, onTangled }: Settings): Input {
  const input: Input = {
    grammar,
    labels,
    scope,
    onToken,
    onTangled,
    text,
    lookahead: new Lookahead(text, grammar),
    parse(excerpt, inner) {
      const within = scope.within === 'json' ? 'json' : 'element'
      return readExcerpt(input, excerpt, { ...scope, within, ...inner, depth: scope.depth + 1 }, readAll)
    },
  }
  return input
}

/** Reads an excerpt of a text, and moves the nodes and tokens to where they stand in that text. */
function readExcerpt(
  outer: Input,
  excerpt: Excerpt,
  scope: Scope,
  read: (input: Input) => RootContent[],
): RootContent[] {
  const report = outer.onToken
  const onToken: Settings['onToken'] = report && ((type, from, to) => report(type, ...excerpt.range(from, to)))
  const nodes = read(startInput(excerpt.text, { ...outer, scope, onToken }))
  mapPositions(nodes, (from, to) => span(...excerpt.range(from, to)))
  return nodes
}

/** The finished nodes of a run. */
export function finishRun(input: Input, run: Run): RootContent[] {
  if (run.isTangled) input.onTangled?.()
  const readPending = ({ construct, excerpt, indent }: Pending, depth: number): RootContent[] =>
    readExcerpt(input, excerpt, { ...input.scope, depth }, (inner) => construct.read(inner, indent))
  return transform(run.nodes, input, readPending)
}

function windowSizeAt({ text, onToken }: Input, at: number): number {
  // Tokens are reported as they are met, so a window that is read twice would report them twice.
  if (onToken) return Infinity
  return at === 0 && text.length > WINDOW_SIZE ? FIRST_WINDOW : WINDOW_SIZE
}

function readAll(input: Input): RootContent[] {
  const nodes: RootContent[] = []
  for (let at = 0; at < input.text.length;) {
    for (const run of readWindow(input, at, windowSizeAt(input, at))) {
      for (const node of finishRun(input, run)) nodes.push(node)
      at = run.to
    }
  }
  return nodes
}

/** Parses a text into blocks, given the labels that its page defines. */
export function parseBlocks(text: string, settings: Settings): RootContent[] {
  return readAll(startInput(text, settings))
}

/** Runs the transforms that are for the editor alone on some top-level blocks. */
export function refine(nodes: RootContent[], text: string, { parts }: Grammar): RootContent[] {
  return parts.reduce((all, part) => part.refine?.(all, text) ?? all, nodes)
}
