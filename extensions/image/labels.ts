/** This feature's strings. */
export const imageLabels = {
  insertImage: 'Image',
}
