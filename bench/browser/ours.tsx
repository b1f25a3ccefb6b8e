import { useState } from 'react'
import { createRoot } from 'react-dom/client'
import { ReadmeEditor } from 'readme-editor'
import 'readme-editor/style.css'
import type { MountOptions } from './probe.ts'

function Host({ text, dialect, review, onChange }: MountOptions) {
  const [value, setValue] = useState(text)
  const change = (markdown: string) => {
    setValue(markdown)
    onChange(markdown)
  }
  return <ReadmeEditor value={value} dialect={dialect} onChange={change} {...review} />
}

window.mountEditor = (element, options) => {
  const root = createRoot(element)
  root.render(<Host {...options} />)
  return () => root.unmount()
}
