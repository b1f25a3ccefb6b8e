import type { Node } from 'mdast'
import { patternConstruct } from '../../parser/constructs/pattern.ts'
import type { ParseRules } from '../../parser/grammar.ts'

/** `{user.name}`, or `<<name>>` when `legacy`. */
export interface VariableNode extends Node {
  type: 'variable'
  name: string
  legacy: boolean
}

declare module 'mdast' {
  interface PhrasingContentMap {
    variable: VariableNode
  }
  interface RootContentMap {
    variable: VariableNode
  }
}

/** `{user.name}` and `{user["name"]}`. A key with other characters, such as a space, makes it an expression. */
const inBraces = patternConstruct('variable', '{', /\{ *user(?:\.(\w+)|\["(\w+)"\]|\['(\w+)'\]) *\}/y, (match) => ({
  type: 'variable',
  name: match[1] ?? match[2] ?? match[3],
  legacy: false,
}))

const inAngles = patternConstruct('legacyVariable', '<', /<<([^<>\r\n]+)>>/y, ([, name]) =>
  name.trim() ? { type: 'variable', name: name.trim(), legacy: true } : undefined,
)

/** How variables are parsed. */
export const parseVariables: ParseRules = {
  text: [inAngles, inBraces],
  literals: [{ opener: /<<[^<>\r\n]+>>/ }],
  tags: { Variable: { isInline: true } },
}
