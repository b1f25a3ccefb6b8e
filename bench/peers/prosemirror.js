import { exampleSetup } from 'prosemirror-example-setup'
import { defaultMarkdownParser, defaultMarkdownSerializer, schema } from 'prosemirror-markdown'
import { EditorState } from 'prosemirror-state'
import { EditorView } from 'prosemirror-view'
import 'prosemirror-view/style/prosemirror.css'

window.mountEditor = (element, { text, onChange }) => {
  const plugins = exampleSetup({ schema, menuBar: false })
  const view = new EditorView(element, {
    state: EditorState.create({ doc: defaultMarkdownParser.parse(text), plugins }),
    dispatchTransaction(tr) {
      view.updateState(view.state.apply(tr))
      if (tr.docChanged) onChange(defaultMarkdownSerializer.serialize(view.state.doc))
    },
  })
  return () => view.destroy()
}
