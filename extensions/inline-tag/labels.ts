/** This feature's strings. */
export const inlineTagLabels = {
  underline: 'Underline',
  keyboardKey: 'Keyboard key',
  superscript: 'Superscript',
  subscript: 'Subscript',
}
