/** This feature's strings. */
export const glossaryLabels = {
  insertGlossaryTerm: 'Glossary term',
  pickGlossary: 'Glossary',
  chipTerm: 'Glossary term',
}
