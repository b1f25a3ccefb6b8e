import { type ReactNode, useCallback, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { ReadmeEditorHandle } from 'readme-editor'
import { collaboration } from 'readme-editor/collaboration'
import { useDashboard } from '../context.ts'
import type { OpenPage } from '../files/open-page.ts'
import { PageTools } from '../page-tools.tsx'
import { type DashboardProps, ProjectEditor } from '../project-editor.tsx'
import { titleAt } from '../sidebar/tree.ts'
import './collaboration.css'
import { Connection } from './connection.ts'

type SharedPageEditorProps = DashboardProps & { page: OpenPage }

/** The name is per window, so that two windows of one browser are two writers. */
let lastName = `Writer ${Math.floor(10 + Math.random() * 90)}`

/** One page that several windows edit at once. The server saves it. */
export function SharedPageEditor(props: SharedPageEditorProps): ReactNode {
  const { path } = props.page
  const stayOnPage = useCallback(
    (onJoined: () => void) => {
      const joined = Connection.join(path)
      onJoined()
      return () => joined.leave()
    },
    [path],
  )
  const connection = useSyncExternalStore(stayOnPage, () => Connection.to(path))
  return connection && <ConnectedPage {...props} connection={connection} />
}

function ConnectedPage(props: SharedPageEditorProps & { connection: Connection }): ReactNode {
  const { connection, page, theme, mode, onModeChange, listButton } = props
  const { listing, overview, ticks } = useDashboard()
  const { document: doc, awareness } = connection.provider
  const { isConnected, others, report } = useSyncExternalStore(connection.subscribe, connection.getState)
  const editor = useRef<ReadmeEditorHandle>(null)
  const [name, setName] = useState(lastName)
  const [isSaved, setIsSaved] = useState(false)

  useEffect(() => {
    const compare = () => setIsSaved(editor.current?.getMarkdown() === report.text)
    let timer = setTimeout(compare)
    const onUpdate = () => {
      setIsSaved(false)
      clearTimeout(timer)
      timer = setTimeout(compare, 300)
    }
    doc.on('update', onUpdate)
    return () => {
      clearTimeout(timer)
      doc.off('update', onUpdate)
    }
  }, [doc, report])

  // A save also takes in what has changed on disk. With no file there, it would undo another program's delete.
  const hasFile = listing.pages.includes(page.path)
  useEffect(() => void (hasFile && connection.save()), [connection, hasFile, ticks.files])

  return (
    <>
      <header className="page-bar shared">
        {listButton}
        <div className="page-name">
          <h1>{titleAt(overview.root, page.path)}</h1>
          <span>{page.path}</span>
        </div>
        <ul className="writers" aria-label="Other writers">
          {others.map((other) => (
            <li key={other.id} style={{ background: other.color }}>
              {other.name}
            </li>
          ))}
        </ul>
        <input
          className="writer-name"
          aria-label="Your name"
          maxLength={40}
          value={name}
          onChange={({ target }) => setName((lastName = target.value))}
        />
        <span className="save-state" role="status" aria-label="Connection">
          <i className="connection-mark" data-connected={isConnected} />
          {isConnected ? 'Connected' : 'Offline'}
        </span>
        <span className="save-state" role="status" aria-label="Save state">
          {isSaved ? 'Saved' : isConnected && !report.failure ? 'Saving…' : 'Not saved'}
        </span>
        <div className="page-tools">
          <PageTools path={page.path} />
        </div>
      </header>

      {!isConnected && !isSaved && report.text !== undefined && (
        <p className="notice">
          Your edits are in this window alone. Keep it open, and they are sent when the server is back.
        </p>
      )}
      {report.failure && (
        <p className="notice failure" role="alert">
          The file is not being saved. {report.failure}
        </p>
      )}

      <ProjectEditor
        ref={editor}
        path={page.path}
        text={page.getState().text}
        collaboration={collaboration({ doc, awareness, user: { name: name.trim() || 'Unnamed' } })}
        onSave={() => connection.save()}
        {...{ mode, onModeChange, theme }}
      />
    </>
  )
}
