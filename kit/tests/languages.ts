import fc from 'fast-check'
import {
  anyText as anySyntaxText,
  edits as syntaxEdits,
  soundPage as soundSyntaxPage,
} from '../../syntaxes/tests/pages.ts'
import { ALL } from '../../syntaxes/tests/reading.ts'
import { edits } from './commands.ts'
import { anyText, soundPage } from './pages.ts'

const withAndWithoutSyntaxes = (dialect) => [
  { name: dialect, options: { dialect }, anyText, soundPage, edits },
  {
    name: `${dialect} with all eight syntaxes`,
    options: { dialect, syntaxes: ALL },
    anyText: anySyntaxText,
    soundPage: soundSyntaxPage,
    edits: syntaxEdits,
  },
]

const MDX_BLOCKS = [
  ':::note\nText\n:::\n',
  '::::tip[A *title*]\n\n:::info Bare title\n- a\n:::\n\n::::\n',
  '## Setup {#setup}\n',
  '```py title="a.py" {2}\na\n```\n',
  "import A from 'a'\n\n<A.B c={1}>\n  Text {1 + 1}\n</A.B>\n",
  '<Tabs>\n<TabItem value="a" label="A">\n\nOne\ntwo\n\n</TabItem>\n</Tabs>\n',
  '| a | b |\n| :- | -: |\n| c | d |\n',
  '- [ ] a\n- b **c** [d](/e) ![f](g.png)\n\n> h\n',
]
const mdxBlock = fc.constantFrom(...MDX_BLOCKS)
const joined = (part, separator) => fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(separator))

/** Each dialect, two of them also with all the optional syntaxes, and the pages and edits that the properties try in it. */
export const LANGUAGES = [
  ...['readme', 'gfm'].flatMap(withAndWithoutSyntaxes),
  {
    name: 'mdx',
    options: { dialect: 'mdx' },
    anyText: joined(fc.oneof(anyText, mdxBlock, fc.constantFrom(':::', ':::note', '<>', '</>', '{"}"}')), ''),
    soundPage: joined(mdxBlock, '\n'),
    edits,
  },
]
