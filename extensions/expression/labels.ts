/** This feature's strings. */
export const expressionLabels = {
  insertExpression: 'Expression',
  sourceExpression: 'Expression',
}
