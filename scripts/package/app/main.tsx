// A host app that uses the installed package, without the optional peers.
import { Editor, Extension } from '@tiptap/core'
import { EditorState } from '@tiptap/pm/state'
import { useCurrentEditor } from '@tiptap/react'
import { StrictMode, useState } from 'react'
import { createRoot } from 'react-dom/client'
import { ReadmeEditor } from 'readme-editor'
import 'readme-editor/style.css'
import { math } from 'readme-editor/syntaxes'

const PAGE =
  '__Hello__ there\n\n> 📘 Note\n>\n> $x^2$\n\n```js\nconst a = 1\n```\n\n```mermaid\ngraph LR\n  A --> B\n```\n'

localStorage.page ??= PAGE

const Signature = Extension.create({
  name: 'signature',
  addKeyboardShortcuts: () => ({ F2: ({ editor }) => editor.commands.insertMarkdown('_Ada_') }),
})

/** With a second copy of React the hook throws. With a second TipTap or ProseMirror the check below fails. */
function Copies() {
  const { editor } = useCurrentEditor()
  const isOwn = editor instanceof Editor && editor.state instanceof EditorState
  return <span>{isOwn ? "The host's copies" : 'Other copies'}</span>
}

/** The types of our commands, and of TipTap's that we ship, have to come with the main entry. */
export const decorate = (editor: Editor): boolean =>
  editor.chain().toggleBold().setLink({ href: 'doc:a' }).insertTable().setCallout().toggleComment().undo().run()

function App() {
  const [markdown, setMarkdown] = useState<string>(localStorage.page)
  return (
    <ReadmeEditor
      value={markdown}
      onChange={setMarkdown}
      onSave={(saved) => localStorage.setItem('page', saved)}
      syntaxes={[math()]}
      extensions={[Signature]}
      toolbar={() => <Copies />}
    />
  )
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
)

addEventListener('hashchange', () => import('./element'))
