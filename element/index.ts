import { ReadmeEditorElement } from './element.ts'

export { ReadmeEditorElement }

declare global {
  interface HTMLElementTagNameMap {
    'readme-editor': ReadmeEditorElement
  }
}

if (typeof customElements !== 'undefined' && !customElements.get('readme-editor')) {
  customElements.define('readme-editor', ReadmeEditorElement)
}
