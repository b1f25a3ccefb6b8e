import { createElement, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { ReadmeEditor } from 'readme-editor'
import 'readme-editor/style.css'

window.hydrate = (html, props) => {
  const root = document.getElementById('root')
  root.innerHTML = html
  const onChange = (markdown) => (window.markdown = markdown)
  hydrateRoot(root, createElement(StrictMode, null, createElement(ReadmeEditor, { ...props, onChange })))
}
