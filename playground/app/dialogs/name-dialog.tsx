import { type ReactNode, useState } from 'react'
import { Dialog } from './dialog.tsx'

type NameDialogProps = { name?: string; onNamed(name: string): void; onClose(): void }

/** Asks for the name that comments and proposals are signed with. */
export function NameDialog({ name: first = '', onNamed, onClose }: NameDialogProps): ReactNode {
  const [name, setName] = useState(first)
  function run(): void {
    if (!name.trim()) throw new Error('Give a name.')
    onNamed(name.trim())
  }
  return (
    <Dialog title="Who is writing?" action={{ label: 'Use this name', run }} onClose={onClose}>
      <label>
        Your name
        <input value={name} maxLength={80} autoComplete="name" onChange={({ target }) => setName(target.value)} />
      </label>
      <p>It is stored with your comments and proposals, and this browser remembers it.</p>
    </Dialog>
  )
}
