/** This feature's strings. */
export const codeBlockLabels = {
  insertCodeBlock: 'Code block',
  insertDiagram: 'Mermaid diagram',
}
