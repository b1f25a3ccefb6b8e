import type { Literal, Nodes } from 'mdast'
import { gfmFootnoteToMarkdown } from 'mdast-util-gfm-footnote'
import { gfmStrikethroughToMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmTableToMarkdown } from 'mdast-util-gfm-table'
import { type Handle, type Options, toMarkdown } from 'mdast-util-to-markdown'
import type { Embed, Emoji, GlossaryTerm, Variable } from '../../parser/nodes.ts'
import type { Save } from '../context.ts'
import { encodeValue } from '../tag.ts'
import { callout } from './callout.ts'
import { flowElement, textElement } from './element.ts'
import { list, listItem } from './list.ts'
import { root } from './root.ts'
import { asVerbatim } from './verbatim.ts'

const value = (node: Literal): string => node.value

function comment(opener: string, closer: string, isBlock: boolean): Handle {
  return (node: Literal) => {
    const space = isBlock && node.value.includes('\n') ? '\n' : ' '
    return opener + space + (node.value && node.value + space) + closer
  }
}

function variable({ name, legacy }: Variable): string {
  if (legacy && !/[<>\r\n]|^\s|\s$|^glossary:/.test(name)) return `<<${name}>>`
  // A name with a space has no form in braces.
  return /^\w+$/.test(name) ? `{user.${name}}` : `<Variable name="${encodeValue(name)}" />`
}

const handlers: Record<string, Handle> = {
  root,
  verbatim: value,
  raw: value,
  rawInline: value,
  mdxjsEsm: value,
  yaml: (node: Literal) => `---\n${node.value && `${node.value}\n`}---`,
  mdxFlowExpression: (node: Literal) => `{${node.value}}`,
  mdxTextExpression: (node: Literal) => `{${node.value}}`,
  jsxComment: comment('{/*', '*/}', true),
  inlineJsxComment: comment('{/*', '*/}', false),
  htmlComment: comment('<!--', '-->', true),
  inlineHtmlComment: comment('<!--', '-->', false),
  mdxJsxFlowElement: flowElement,
  mdxJsxTextElement: textElement,
  callout,
  list,
  listItem,
  variable,
  glossaryTerm: ({ term }: GlossaryTerm) => `<<glossary:${term}>>`,
  emoji: ({ name }: Emoji) => `:${name}:`,
  codeTabs: (node, _, state, info) => state.containerFlow(node, info),
  embed: ({ url, title }: Embed, _, state, info) =>
    state.handle(
      { type: 'link', url, title: '@embed', children: [{ type: 'text', value: title }] },
      undefined,
      state,
      info,
    ),
}

const README: Options = {
  handlers,
  // The blocks of a container are spaced before they get here, all but the sections of a table.
  join: [(_, right) => (asVerbatim(right)?.touches ? 0 : 1)],
  unsafe: [
    { character: '{', inConstruct: 'phrasing', notInConstruct: ['destinationLiteral', 'destinationRaw', 'titleQuote'] },
  ],
}

const GFM = [gfmFootnoteToMarkdown(), gfmStrikethroughToMarkdown()]
const TABLES = { padded: gfmTableToMarkdown(), compact: gfmTableToMarkdown({ tablePipeAlign: false }) }

/** Lining up the pipes of wider rows than this makes them no easier to read. */
const WIDEST_PADDED_ROW = 120

/** Writes one mdast node in the page's style, as plain text with no line ending after it. */
export function stringify(node: Nodes, { style, language }: Save, options?: Options): string {
  const tree: Nodes = node.type === 'root' ? node : { type: 'root', children: [node] }
  const write = (table: Options): string => {
    const extensions = [...GFM, table, README, ...language.syntaxes.flatMap((syntax) => syntax.toMarkdown ?? [])]
    const { emphasis, strong, fence } = style
    return toMarkdown(tree, { emphasis, strong, fence, resourceLink: true, extensions, ...options }).replace(/\n$/, '')
  }
  const text = write(TABLES.padded)
  return node.type === 'table' && text.indexOf('\n') > WIDEST_PADDED_ROW ? write(TABLES.compact) : text
}
