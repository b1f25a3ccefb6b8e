/** This feature's strings. */
export const frontMatterLabels = {
  insertFrontMatter: 'Front matter',
  sourceFrontMatter: 'Front matter',
}
