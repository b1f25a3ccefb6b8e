/** This feature's strings. */
export const commentLabels = {
  insertComment: 'Comment',
  commentOut: 'Comment out',
  sourceComment: 'Comment',
  sourceUncomment: 'Uncomment',
}
