import { createElement, StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { ReadmeEditor } from 'readme-editor'
import 'readme-editor/style.css'
import * as syntaxes from 'readme-editor/syntaxes'

const root = document.getElementById('root')

window.show = (html) => (root.innerHTML = html)

window.hydrate = (given) => {
  const onChange = (markdown) => (window.markdown = markdown)
  const props = { ...given, onChange, syntaxes: given.syntaxes?.map((name) => syntaxes[name]()) }
  hydrateRoot(root, createElement(StrictMode, null, createElement(ReadmeEditor, props)))
}
