/** This feature's strings. */
export const figureLabels = {
  imageCaptionHint: 'Write a caption',
}
