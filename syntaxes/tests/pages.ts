import fc from 'fast-check'
import { edits as dialectEdits } from '../../kit/tests/commands.ts'
import { anyText as dialectText, soundPage as dialectPage } from '../../kit/tests/pages.ts'

const FRAGMENTS =
  '$,$$,:a,::a,:::a,:::tip ,:::,[b],{#c},[[,]],![[,[[a|b]],:t::,==,%%, ^id,> [!note],@k, [p],[@k,;,#t,][t:1],[,],\n,\n,\n\n, ,word,> ,- ,*,\t'.split(
    ',',
  )

const SAMPLES = [
  'Energy $E = mc^2$ and $$a_{1}$$ here.\n\n$$ meta\n\\frac{a}{b}\n$$\n',
  "An :abbr[HTML *page*]{title='x'} and :bare at 12:30.\n\n::video[A cat]{#v}\n",
  '::::note[Read *this*]\nFirst line.\n\n:::tip\n- one\n- two\n:::\n::::\n',
  ':::warning Mind *this*\nAs @doe [p. 3] says.\n:::\n',
  'See [[Page#Part|that]] and ![[map.png|200]] or :kind::[[Other]] too.\n',
  ':kind::[[A]], [[B]]\n:list::\n- [[C]]\n- [[D]]\n\nAfter them.\n',
  '| Link | Note |\n| - | - |\n| [[a\\|b]] | #tag and $x$ |\n',
  '> [!tip]- Fold *me*\n> Some ==marked **words**== here ^id\n\n> [!NOTE]\n> An alert.\n',
  'Seen %%unseen%% text.\n\n%%\nA long\n\ncomment\n%%\n',
  'Known [see @doe, p. 3; -@roe] to @{poe} and @ann with #a/b tags.\n',
  'Fixed in [the *last*\nrelease][ticket:12] now.\n',
]

/** Any text: bits of the syntaxes and of the dialect, in any order. */
export const anyText = fc
  .array(
    fc.oneof(
      { weight: 14, arbitrary: fc.constantFrom(...FRAGMENTS) },
      { weight: 2, arbitrary: fc.constantFrom(...SAMPLES) },
      dialectText.map((text) => text.slice(0, 60)),
    ),
    { maxLength: 25, size: 'max' },
  )
  .map((parts) => parts.join(''))

const sample = fc.constantFrom(...SAMPLES)

/** A page that is not broken: samples of the syntaxes, some in containers, among those of the dialect. */
export const soundPage = fc
  .array(
    fc.oneof(
      { weight: 4, arbitrary: sample },
      sample.map((text) => `${text.trimEnd().replace(/^/gm, '> ')}\n`),
      sample.map((text) => `1. Step\n\n${text.replace(/^(?=.)/gm, '   ')}`),
      dialectPage,
    ),
    { minLength: 1, maxLength: 3 },
  )
  .map((blocks) => blocks.join('\n'))

/** Text as a writer might type it, full of what the syntaxes read. */
const typedText = fc
  .array(fc.constantFrom(...FRAGMENTS.filter((text) => !/[\n\t]/.test(text))), { minLength: 1, maxLength: 4 })
  .map((parts) => parts.join(''))

const typing = fc.tuple(fc.nat(999), fc.constant(0), fc.tuple(fc.constant('type'), typedText))

/** The dialect's commands, and then some of that typing. */
export const edits = fc.tuple(dialectEdits, fc.array(typing, { maxLength: 2 })).map((lists) => lists.flat())
