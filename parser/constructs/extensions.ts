import { frontmatter } from 'micromark-extension-frontmatter'
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough'
import { gfmTable } from 'micromark-extension-gfm-table'
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item'
import { codes } from 'micromark-util-symbol'
import type { Construct, Extension } from 'micromark-util-types'
import type { Labels, Scope } from '../reading.ts'
import { carriedLines } from './carried-lines.ts'
import { commentFlow, commentText } from './comment.ts'
import { compactHeading } from './lenient/compact-heading.ts'
import { elementFlow } from './element.ts'
import { emoji } from './emoji.ts'
import { esm } from './esm.ts'
import { expressionFlow, expressionText } from './expression.ts'
import { looseEmphasis } from './lenient/loose-emphasis.ts'
import { looseReference } from './lenient/loose-reference.ts'
import { magicBlockFlow, magicBlockText } from './magic-block.ts'
import { limits } from './limits/index.ts'
import { repairedTable } from './lenient/repaired-table.ts'
import { type Scanned, toConstruct, type Window } from './scanned.ts'
import { declaration, tagText } from './tag.ts'
import { legacyVariable, variable } from './variable.ts'

const GFM = [gfmAutolinkLiteral(), gfmFootnote(), gfmStrikethrough(), gfmTaskListItem()]
const TABLE = gfmTable()
const FRONT_MATTER = frontmatter()

// Of those that start with one character, the first is tried first.
const FLOW = [commentFlow, elementFlow, magicBlockFlow, expressionFlow, esm]
const TEXT = [
  commentText,
  legacyVariable,
  variable,
  expressionText,
  tagText,
  declaration,
  magicBlockText,
  emoji,
  looseReference,
]

const MARKDOWN_BLOCKS = [
  'blockQuote',
  'list',
  'gfmFootnoteDefinition',
  'definition',
  'table',
  'thematicBreak',
  'headingAtx',
  'compactHeading',
  'setextUnderline',
  'codeFenced',
  'codeIndented',
  'htmlFlow',
]
const DISABLED: Record<Scope['blocks'], string[]> = {
  all: [],
  cell: [],
  elements: MARKDOWN_BLOCKS,
  none: [...MARKDOWN_BLOCKS, ...FLOW.map(({ name }) => name)],
}

/** Tells the parser what the whole page defines, in place of what it finds in its window. It matches nothing. */
function pageLabels(labels: Labels): Construct {
  const lookUp = (prefix: string): string[] =>
    Object.assign([], { includes: (identifier: string) => labels.has(prefix + identifier.toLowerCase()) })
  const defined = lookUp('')
  const footnotes = lookUp('^')
  return {
    partial: true,
    tokenize(_effects, _ok, nok) {
      this.parser.defined = defined
      this.parser.gfmFootnotes = footnotes
      return nok
    },
  }
}

/** Makes the list construct, which is tried next, look for a number where there is a bullet. It matches nothing. */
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

function readme(window: Window): Extension {
  const flow = byCode(FLOW, 'flow', window)
  const text = byCode(TEXT, 'text', window)
  flow[codes.numberSign] = [compactHeading(window)]
  flow.null = [carriedLines(window), repairedTable(window)]
  const extension = { flow, text, disable: { null: ['codeIndented', 'htmlFlow', 'htmlText'] } }
  if (window.reading.scope.body) return extension
  const emphasis = looseEmphasis(window)
  text[codes.asterisk] = text[codes.underscore] = [emphasis]
  return { ...extension, insideSpan: { null: [emphasis] } }
}

/** All that micromark needs to tokenize a window. A later extension goes before an earlier one. */
export function micromarkExtensions(window: Window, hasFrontMatter: boolean): Extension[] {
  const { grammar, scope, labels } = window.reading
  const bullets =
    scope.blocks === 'cell' ? { [codes.asterisk]: noBullet, [codes.plusSign]: noBullet, [codes.dash]: noBullet } : {}
  return [
    ...GFM,
    grammar.dialect === 'readme' ? readme(window) : TABLE,
    ...(hasFrontMatter ? [FRONT_MATTER] : []),
    ...grammar.syntaxes.flatMap((syntax) => syntax.micromark ?? []),
    { document: { null: pageLabels(labels), ...bullets }, disable: { null: DISABLED[scope.blocks] } },
    limits(window),
  ]
}
