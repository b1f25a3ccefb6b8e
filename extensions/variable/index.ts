import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { escapedInSpan } from '../../serializer/inline/escapes.ts'
import { Variable } from './node.ts'
import { parseVariables } from './parse.ts'
import { withoutLeadingAngles, writeVariable } from './write.ts'

/** Variables, which ReadMe fills in for each reader. */
export const variable: Syntax = {
  name: 'variable',
  parse: parseVariables,
  extensions: [Variable],
  toMarkdown: writers({ variable: writeVariable }),
  write: {
    // ReadMe fills in a variable even after a backslash.
    escapes: { always: [{ pattern: /\{(?= *user[.[])/g, spell: escapedInSpan }] },
    adapt: withoutLeadingAngles,
  },
}
