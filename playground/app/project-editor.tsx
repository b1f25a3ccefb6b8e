import { X } from 'lucide'
import { type ReactNode, type Ref, useState } from 'react'
import { type Mode, ReadmeEditor, type ReadmeEditorHandle, type ReadmeEditorProps } from 'readme-editor'
import { resolveImageUrl, uploadImage } from './files/api.ts'
import { searchPages } from './files/page-names.ts'
import { IconButton } from './icon.tsx'
import { components, glossary, variables } from './project.tsx'

/** What the dashboard gives to the editor of a page, shared or not. */
export type DashboardProps = {
  /** Every page in the folder, to link to. */
  pages: string[]
  theme: 'light' | 'dark'
  mode: Mode
  onModeChange(mode: Mode): void
  listButton: ReactNode
}

type ProjectEditorProps = ReadmeEditorProps & { ref: Ref<ReadmeEditorHandle>; path: string; pages: string[] }

/** The editor with all of this host's props, and its last reported error above it. */
export function ProjectEditor({ path, pages, ...props }: ProjectEditorProps): ReactNode {
  const [error, setError] = useState<Error>()
  return (
    <>
      {error && (
        <div className="notice failure" role="alert">
          <span>The editor reported an error: {error.message}</span>
          <IconButton shape={X} label="Dismiss" onClick={() => setError(undefined)} />
        </div>
      )}
      <ReadmeEditor
        {...props}
        className="page-editor"
        variables={variables}
        glossary={glossary}
        components={components}
        searchPages={(query) => searchPages(pages, path, query)}
        uploadImage={(file, options) => uploadImage(path, file, options)}
        resolveImageUrl={(src) => resolveImageUrl(path, src)}
        onError={(reported) => {
          console.error(reported)
          setError(reported)
        }}
      />
    </>
  )
}
