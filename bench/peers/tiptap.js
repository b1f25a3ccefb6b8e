import { Editor } from '@tiptap/core'
import { Markdown } from '@tiptap/markdown'
import { StarterKit } from '@tiptap/starter-kit'

window.mountEditor = (element, { text, onChange }) => {
  const editor = new Editor({
    element,
    extensions: [StarterKit, Markdown],
    content: text,
    contentType: 'markdown',
    onUpdate: () => onChange(editor.getMarkdown()),
  })
  return () => editor.destroy()
}
