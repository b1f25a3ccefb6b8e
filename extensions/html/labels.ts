/** This feature's strings. */
export const htmlLabels = {
  insertHtml: 'HTML block',
}
