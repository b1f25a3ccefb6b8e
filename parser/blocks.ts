import type { RootContent } from 'mdast'
import type { Pending } from './constructs/scanned.ts'
import type { Excerpt } from './excerpt.ts'
import { Lookahead } from './lookahead/lookahead.ts'
import { mapPositions, span } from './position.ts'
import type { Reading, Scope, Settings } from './reading.ts'
import { finish } from './transforms/finish.ts'
import { readWindow, type Run, WINDOW_SIZE } from './windows/window.ts'

/** A long body often starts with another long element, of which a small window shows enough. */
const FIRST_WINDOW = 300

/** Starts to read a text. */
export function startReading(text: string, { grammar, labels, scope, onToken, onTangled }: Settings): Reading {
  const reading: Reading = {
    grammar,
    labels,
    scope,
    onToken,
    onTangled,
    text,
    lookahead: new Lookahead(text),
    parse(excerpt, inner) {
      const within = scope.within === 'json' ? 'json' : 'element'
      return readExcerpt(reading, excerpt, { ...scope, within, ...inner, depth: scope.depth + 1 }, readAll)
    },
  }
  return reading
}

/** Reads an excerpt of a text, and moves the nodes and tokens to where they stand in that text. */
function readExcerpt(
  outer: Reading,
  excerpt: Excerpt,
  scope: Scope,
  read: (reading: Reading) => RootContent[],
): RootContent[] {
  const report = outer.onToken
  const onToken: Settings['onToken'] = report && ((type, from, to) => report(type, ...excerpt.range(from, to)))
  const nodes = read(startReading(excerpt.text, { ...outer, scope, onToken }))
  mapPositions(nodes, (from, to) => span(...excerpt.range(from, to)))
  return nodes
}

/** The finished nodes of a run. */
export function finishRun(reading: Reading, run: Run): RootContent[] {
  if (run.isTangled) reading.onTangled?.()
  const readPending = ({ construct, excerpt, indent }: Pending, depth: number): RootContent[] =>
    readExcerpt(reading, excerpt, { ...reading.scope, depth }, (inner) => construct.read(inner, indent))
  return finish(run.nodes, reading, readPending)
}

function windowSizeAt({ text, onToken }: Reading, at: number): number {
  // Tokens are reported as they are met, so a window that is read twice would report them twice.
  if (onToken) return Infinity
  return at === 0 && text.length > WINDOW_SIZE ? FIRST_WINDOW : WINDOW_SIZE
}

function readAll(reading: Reading): RootContent[] {
  const nodes: RootContent[] = []
  for (let at = 0; at < reading.text.length;) {
    for (const run of readWindow(reading, at, windowSizeAt(reading, at))) {
      for (const node of finishRun(reading, run)) nodes.push(node)
      at = run.to
    }
  }
  return nodes
}

/** Parses a text into blocks, given the labels that its page defines. */
export function parseBlocks(text: string, settings: Settings): RootContent[] {
  return readAll(startReading(text, settings))
}
