/** This feature's strings. */
export const variableLabels = {
  insertVariable: 'Variable',
  pickVariables: 'Variables',
  pickVariablesAndGlossary: 'Variables and glossary',
  pickSearch: 'Search, or type a name',
  pickTyped: (name: string): string => `Use “${name}”`,
  chipVariable: 'Variable',
  chipVariableSearch: 'Variable name',
}
