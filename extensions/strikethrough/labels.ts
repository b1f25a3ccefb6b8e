/** This feature's strings. */
export const strikethroughLabels = {
  strike: 'Strikethrough',
}
