/// <reference types="vite/client" />
// Vite reads this import. The build replaces this module with one that holds the text: see scripts/build-element.ts.
import text from '../editor/style.css?inline'

/** The text of the editor's style sheet. */
export const editorStyles: string = text
