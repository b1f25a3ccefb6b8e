import { type ReactNode, useState } from 'react'
import { writePage } from '../files/api.ts'
import { Dialog } from './dialog.tsx'

type NewPageDialogProps = {
  /** The open page, whose folder is suggested. */
  beside?: string
  onCreated(path: string): void
  onClose(): void
}

/** Asks for a path, and creates a page there. */
export function NewPageDialog({ beside = '', onCreated, onClose }: NewPageDialogProps): ReactNode {
  const [name, setName] = useState(beside.slice(0, beside.lastIndexOf('/') + 1))
  const [problem, setProblem] = useState<string>()

  async function create(): Promise<boolean> {
    const parts = name.split(/[\\/]/).map((part) => part.trim())
    const path = parts
      .filter(Boolean)
      .join('/')
      .replace(/(?<!\.mdx?)$/i, '.md')
    try {
      if (!parts.at(-1)) throw new Error('Give the page a name.')
      await writePage(path, { text: '', encoding: 'UTF-8', version: null })
      onCreated(path)
      return true
    } catch (error) {
      setProblem((error as Error).message)
      return false
    }
  }

  return (
    <Dialog title="New page" actions={[{ label: 'Create', run: create }]} onClose={onClose}>
      <label>
        File name
        <input
          value={name}
          placeholder="guides/rate-limits"
          spellCheck={false}
          onFocus={({ target }) => target.setSelectionRange(name.length, name.length)}
          onChange={({ target }) => setName(target.value)}
        />
      </label>
      {problem ? (
        <p className="problem" role="alert">
          {problem}
        </p>
      ) : (
        <p>A slash makes a folder. The name gets .md unless it ends in .md or .mdx.</p>
      )}
    </Dialog>
  )
}
