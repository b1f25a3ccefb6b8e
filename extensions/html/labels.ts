/** This feature's strings. */
export const htmlLabels = {
  insertHtml: 'HTML block',
  htmlName: 'HTML',
  htmlPreview: 'Preview of the HTML',
  htmlNotRun: 'Scripts do not run here',
  /** What a block with nothing to show is made of: the next three, and tags such as `<div>`. */
  htmlHolds: (parts: string[]): string => `Holds ${parts.join(', ')}`,
  htmlScript: 'a script',
  htmlStyles: 'styles',
  htmlComment: 'a comment',
}
