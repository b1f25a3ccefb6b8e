/** This feature's strings. */
export const rawLabels = {
  sourceUnknown: 'This could not be understood, so it is kept as written.',
  sourceUnclosedTag: 'This tag is never closed, so it is kept as written.',
  sourceStrayClosingTag: 'This closing tag has no opening tag, so it is kept as written.',
  sourceUnclosedComment: 'This comment is never closed, so it is kept as written.',
  sourceInvalidJson: 'The JSON in this block has a mistake, so it is kept as written.',
  sourceInvalidMagicBlock: 'This block lacks what its type needs, so it is kept as written.',
  sourceTooDeep: 'This is nested too deeply to show, so it is kept as written.',
  sourceTooManyMarkers: 'This paragraph has too many markers to be shown as rich text.',
  sourceTooManyLines: 'This paragraph has too many lines to be shown as rich text.',
}
