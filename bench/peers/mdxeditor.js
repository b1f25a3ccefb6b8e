import {
  codeBlockPlugin,
  CodeMirrorEditor,
  codeMirrorPlugin,
  frontmatterPlugin,
  GenericJsxEditor,
  headingsPlugin,
  imagePlugin,
  jsxPlugin,
  linkPlugin,
  listsPlugin,
  markdownShortcutPlugin,
  MDXEditor,
  quotePlugin,
  tablePlugin,
  thematicBreakPlugin,
} from '@mdxeditor/editor'
import '@mdxeditor/editor/style.css'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'

const ANY_CODE = { priority: -10, match: () => true, Editor: CodeMirrorEditor }
const ANY_COMPONENT = { name: '*', kind: 'flow', props: [], hasChildren: true, Editor: GenericJsxEditor }

window.mountEditor = (element, { text, onChange, onError }) => {
  const root = createRoot(element)
  const plugins = [
    headingsPlugin(),
    listsPlugin(),
    quotePlugin(),
    thematicBreakPlugin(),
    linkPlugin(),
    imagePlugin(),
    tablePlugin(),
    frontmatterPlugin(),
    codeBlockPlugin({ codeBlockEditorDescriptors: [ANY_CODE] }),
    codeMirrorPlugin({ codeBlockLanguages: { js: 'JavaScript' } }),
    jsxPlugin({ jsxComponentDescriptors: [ANY_COMPONENT] }),
    markdownShortcutPlugin(),
  ]
  root.render(createElement(MDXEditor, { markdown: text, plugins, onChange, onError: ({ error }) => onError(error) }))
  return () => root.unmount()
}
