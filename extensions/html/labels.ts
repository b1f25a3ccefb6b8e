/** This feature's strings. */
export const htmlLabels = {
  insertHtml: 'HTML block',
  htmlName: 'HTML',
  htmlPreview: 'Preview of the HTML',
  htmlNotRun: 'Scripts do not run here',
}
