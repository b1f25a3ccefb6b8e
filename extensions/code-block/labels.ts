/** This feature's strings. */
export const codeBlockLabels = {
  insertCodeBlock: 'Code block',
  insertDiagram: 'Mermaid diagram',
  codeName: 'Code',
  codeTab: 'Tab',
  codeLanguage: 'Language',
  codeLanguageIs: (name: string): string => `Language: ${name}`,
  codeLanguageSearch: 'Search languages',
  codePlain: 'Text',
  codeCopy: 'Copy code',
  codeCopied: 'Copied',
  codeCopyFailed: 'The browser did not allow copying',
  diagramName: 'Diagram',
  diagramDrawing: 'Drawing the diagram…',
  diagramFailed: 'This diagram cannot be drawn',
}
