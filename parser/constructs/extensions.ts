import { codes } from 'micromark-util-symbol'
import type { Construct, Extension, ParseContext } from 'micromark-util-types'
import type { Input, Labels } from '../input.ts'
import { limits } from './limits/index.ts'
import { type Scanned, toConstruct, type Window } from './scanned.ts'

const COMMONMARK_BLOCKS = [
  'blockQuote',
  'list',
  'definition',
  'thematicBreak',
  'headingAtx',
  'setextUnderline',
  'codeFenced',
  'codeIndented',
  'htmlFlow',
]

function disabledIn({ grammar: { parts }, scope }: Input): string[] {
  if (scope.blocks === 'all' || scope.blocks === 'cell') return []
  const blocks = [...COMMONMARK_BLOCKS, ...parts.flatMap((part) => part.blockNames ?? [])]
  if (scope.blocks === 'elements') return blocks
  return [...blocks, ...parts.flatMap((part) => part.flow ?? []).map(({ name }) => name)]
}

/**
 * micromark sees only one window, so it misses definitions elsewhere on the page. This construct replaces one of its
 * lists of defined identifiers with a lookup in the whole page's labels. It never matches.
 */
export function pageLabels(
  labels: Labels,
  prefix: string,
  install: (parser: ParseContext, list: string[]) => void,
): Construct {
  const list = Object.assign([], { includes: (identifier: string) => labels.has(prefix + identifier.toLowerCase()) })
  return {
    partial: true,
    tokenize(_effects, _ok, nok) {
      install(this.parser, list)
      return nok
    },
  }
}

/**
 * Disables bullet lists: it makes micromark's list construct, which is tried next, expect a number. It never matches.
 */
const noBullet: Construct = {
  partial: true,
  tokenize(_effects, _ok, nok) {
    if (this.containerState) this.containerState.type = 'listOrdered'
    return nok
  },
}

function byCode(constructs: Scanned[], level: 'flow' | 'text', window: Window): Record<string, Construct[]> {
  const record: Record<string, Construct[]> = {}
  for (const scanned of constructs) {
    const construct = toConstruct(scanned, level, window)
    for (const character of scanned.starts) (record[character.charCodeAt(0)] ??= []).push(construct)
  }
  return record
}

/** The micromark extensions for tokenizing a window. A later extension takes precedence over an earlier one. */
export function micromarkExtensions(window: Window, hasPreamble: boolean): Extension[] {
  const { grammar, scope, labels } = window.input
  const extensions: Extension[] = []
  for (const { micromark = [], parse } of grammar.syntaxes) {
    if (parse?.flow) extensions.push({ flow: byCode(parse.flow, 'flow', window) })
    if (parse?.text) extensions.push({ text: byCode(parse.text, 'text', window) })
    if (parse?.micromark) extensions.push(parse.micromark(window))
    if (parse?.preamble && hasPreamble) extensions.push(parse.preamble.micromark)
    extensions.push(...[micromark].flat())
  }
  const definitions = pageLabels(labels, '', (parser, list) => (parser.defined = list))
  const bullets =
    scope.blocks === 'cell' ? { [codes.asterisk]: noBullet, [codes.plusSign]: noBullet, [codes.dash]: noBullet } : {}
  return [
    ...extensions,
    { document: { null: definitions, ...bullets }, disable: { null: disabledIn(window.input) } },
    limits(window),
  ]
}
