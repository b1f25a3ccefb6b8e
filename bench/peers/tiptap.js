import { Editor } from '@tiptap/core'
import { Image } from '@tiptap/extension-image'
import { TableKit } from '@tiptap/extension-table'
import { Markdown } from '@tiptap/markdown'
import { StarterKit } from '@tiptap/starter-kit'

window.mountEditor = (element, { text, onChange }) => {
  const editor = new Editor({
    element,
    extensions: [StarterKit, TableKit, Image, Markdown],
    content: text,
    contentType: 'markdown',
    onUpdate: () => onChange(editor.getMarkdown()),
  })
  return () => editor.destroy()
}
