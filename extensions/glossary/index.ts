import type { Node } from 'mdast'
import { patternConstruct } from '../../parser/constructs/pattern.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { GlossaryTerm } from './node.ts'

/** `<<glossary:term>>`. */
interface GlossaryTermNode extends Node {
  type: 'glossaryTerm'
  term: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    glossaryTerm: GlossaryTermNode
  }
  interface RootContentMap {
    glossaryTerm: GlossaryTermNode
  }
}

const inAngles = patternConstruct('legacyVariable', '<', /<<([^<>\r\n]+)>>/y, ([, name]) => {
  const term = /^glossary:\s*(.+)/.exec(name.trim())?.[1]
  return term ? { type: 'glossaryTerm', term } : undefined
})

/** Terms of the project's glossary. */
export const glossary: Syntax = {
  name: 'glossary',
  parse: { text: [inAngles], tags: { Glossary: { isInline: true } } },
  extensions: [GlossaryTerm],
  toMarkdown: writers({ glossaryTerm: ({ term }) => `<<glossary:${term}>>` }),
}
