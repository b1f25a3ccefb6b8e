/** The strings round the optional syntaxes. */
export const syntaxLabels = {
  syntaxGroup: 'Syntaxes',
  syntaxSuggestions: 'Suggestions',
  syntaxCannotHold: 'Markdown cannot hold this here.',
  linkNoAddress: 'No address',
  /** The words of a syntax's own entries, views and forms, given in English. */
  syntaxWords: (words: string): string => words,
}
