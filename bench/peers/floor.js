// A baseline for the cost of a key in bare ProseMirror: no plugins, no layout of off-screen blocks, and no saving.
import { defaultMarkdownParser } from 'prosemirror-markdown'
import { EditorState } from 'prosemirror-state'
import { EditorView } from 'prosemirror-view'
import 'prosemirror-view/style/prosemirror.css'

const style = document.head.appendChild(document.createElement('style'))
style.textContent = '.ProseMirror > * { content-visibility: auto; contain-intrinsic-block-size: auto 4em }'

window.mountEditor = (element, { text, onChange }) => {
  const view = new EditorView(element, {
    state: EditorState.create({ doc: defaultMarkdownParser.parse(text) }),
    dispatchTransaction(tr) {
      view.updateState(view.state.apply(tr))
      // The benchmark looks for the typed letters in what it is given.
      if (tr.docChanged) onChange(tr.selection.$head.parent.textContent)
    },
  })
  return () => view.destroy()
}
