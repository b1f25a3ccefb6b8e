/** This feature's strings. */
export const footnoteLabels = {
  insertFootnote: 'Footnote',
  footnoteName: (label: string): string => `Footnote ${label}`,
  footnoteBack: (label: string): string => `Back to the call of footnote ${label}`,
}
