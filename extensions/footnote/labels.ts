/** This feature's strings. */
export const footnoteLabels = {
  insertFootnote: 'Footnote',
}
