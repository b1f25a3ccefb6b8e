/** This feature's strings. */
export const tableLabels = {
  insertTable: 'Table',
}
