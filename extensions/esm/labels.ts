/** This feature's strings. */
export const esmLabels = {
  insertEsm: 'Import or export',
}
