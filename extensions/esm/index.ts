import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import type { Escape } from '../../schema/write-rules.ts'
import { asReference } from '../../serializer/inline/escapes.ts'
import { literalNode, trimmedOrNothing } from '../literal-node.ts'
import { esmFlow } from './parse.ts'

/** `import` and `export` lines. They are allowed only at the top level, and are never run. */
const Esm = literalNode({
  name: 'esm',
  type: 'mdxjsEsm',
  group: null,
  traits: { source: true, undelimited: true },
  settleText: trimmedOrNothing,
})

/** An unindented paragraph that starts with one of these words is parsed as JavaScript. */
const KEYWORD: Escape = { pattern: /^(?:export|import) /g, spell: asReference }

/** `import` and `export` lines. */
export const esm: Syntax = {
  name: 'esm',
  parse: { flow: [esmFlow] },
  extensions: [Esm],
  toMarkdown: writers({ mdxjsEsm: ({ value }) => value }),

  write: {
    escapes: {
      always: [{ ...KEYWORD, applies: ({ atMargin, scope }) => atMargin && scope.within !== 'json' }],
      ifNeeded: { keyword: KEYWORD },
    },
  },
}
