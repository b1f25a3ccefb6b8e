/** A term of the project's glossary. */
export interface GlossaryEntry {
  term: string
  definition?: string
}

/** The glossary that the host has given. */
export const glossaryOf = ({ glossary = [] }: { glossary?: GlossaryEntry[] }): GlossaryEntry[] => glossary
