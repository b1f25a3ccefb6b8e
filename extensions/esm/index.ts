import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import type { Escape } from '../../schema/write-rules.ts'
import { asReference } from '../../serializer/inline/escapes.ts'
import { literalNode, trimmedOrNothing } from '../literal-node.ts'
import { esmFlow } from './parse.ts'

/** `import` and `export` lines. They are kept and never run, and stand at the top level alone. */
export const Esm = literalNode({
  name: 'esm',
  type: 'mdxjsEsm',
  group: null,
  traits: { source: true, undelimited: true },
  settleText: trimmedOrNothing,
})

/** A paragraph at the top level that starts with one of these words is taken for JavaScript. */
const KEYWORD: Escape = { pattern: /^(?:export|import) /g, spell: asReference }

/** `import` and `export` lines. */
export const esm: Syntax = {
  name: 'esm',
  parse: { flow: [esmFlow] },
  extensions: [Esm],
  toMarkdown: writers({ mdxjsEsm: ({ value }) => value }),
  // The blocks in another syntax's container can stand at the margin too, which reparsing shows.
  write: { escapes: { always: [{ ...KEYWORD, applies: ({ isTop }) => isTop }], ifNeeded: { keyword: KEYWORD } } },
}
