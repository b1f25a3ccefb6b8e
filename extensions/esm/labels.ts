/** This feature's strings. */
export const esmLabels = {
  insertEsm: 'Import or export',
  sourceEsm: 'Imports and exports',
}
