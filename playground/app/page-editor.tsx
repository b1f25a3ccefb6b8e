import { Eye, RotateCcw } from 'lucide'
import { type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { ReadmeEditorHandle } from 'readme-editor'
import type { Diagnostic } from 'readme-editor/markdown'
import type { Listing } from '../protocol.ts'
import { ConflictDialog } from './dialogs/conflict-dialog.tsx'
import { Dialog } from './dialogs/dialog.tsx'
import { ErrorsDialog } from './dialogs/errors-dialog.tsx'
import type { OpenPage } from './files/open-page.ts'
import { titleOf } from './files/page-names.ts'
import { IconButton } from './icon.tsx'
import { type DashboardProps, ProjectEditor } from './project-editor.tsx'
import { useSyntaxes } from './syntaxes/use-syntaxes.tsx'

type PageEditorProps = DashboardProps & { page: OpenPage; listing: Listing }

/** One page: the editor, and the bar that saves it. */
export function PageEditor({
  page,
  pages,
  listing,
  theme,
  mode,
  onModeChange,
  listButton,
}: PageEditorProps): ReactNode {
  const { base, text, restored, saving, failure, conflict } = useSyncExternalStore(page.subscribe, page.getState)
  const { dialect, strict, syntaxes, switches } = useSyntaxes(listing, page.path, text)
  const editor = useRef<ReadmeEditorHandle>(null)
  const [errorsToConfirm, setErrorsToConfirm] = useState<Diagnostic[]>()
  const [previewing, setPreviewing] = useState(false)
  const [discarding, setDiscarding] = useState(false)
  const unsaved = text !== base.text

  function saveOrAsk(markdown: string, diagnostics: Diagnostic[]): void {
    page.edit(markdown)
    const errors = diagnostics.filter(({ severity }) => severity === 'error')
    if (errors.length > 0) setErrorsToConfirm(errors)
    else page.save()
  }

  useEffect(() => {
    const listening = new AbortController()
    addEventListener('focus', () => page.refresh(), listening)
    // The editor handles Mod-S while it has the focus. Elsewhere the browser would offer to save the app itself.
    addEventListener(
      'keydown',
      (event) => {
        if (event.defaultPrevented || event.key !== 's' || !(event.ctrlKey || event.metaKey)) return
        event.preventDefault()
        editor.current?.save()
      },
      listening,
    )
    return () => listening.abort()
  }, [page])

  return (
    <>
      <header className="page-bar">
        {listButton}
        <div className="page-name">
          <h1>{titleOf(page.path)}</h1>
          <span>
            {page.path}
            {base.encoding !== 'UTF-8' && ` · ${base.encoding}`}
          </span>
        </div>
        <span className="save-state" role="status" aria-label="Save state">
          {unsaved && <i className="unsaved-mark" />}
          {saving ? 'Saving…' : failure || conflict ? 'Not saved' : unsaved ? 'Unsaved' : 'Saved'}
        </span>
        {unsaved && <IconButton shape={RotateCcw} label="Discard changes" onClick={() => setDiscarding(true)} />}
        {switches}
        <IconButton shape={Eye} label="Reader's view" pressed={previewing} onClick={() => setPreviewing(!previewing)} />
        <button className={unsaved ? 'button primary' : 'button'} onClick={() => editor.current?.save()}>
          Save
        </button>
      </header>

      {restored && <p className="notice">Your unsaved changes to this page were restored.</p>}
      {base.encoding === 'Windows-1252' && (
        <p className="notice">
          This file is not UTF-8, so it is read and saved as Windows-1252. If its letters look wrong, convert it to
          UTF-8 before you edit it.
        </p>
      )}
      {failure && (
        <div className="notice failure" role="alert">
          <span>The page was not saved. {failure.message} Your text is still here.</span>
          {failure.reason === 'unencodable' && base.encoding !== 'UTF-8' && (
            <button className="button" onClick={() => page.save({ encoding: 'UTF-8' })}>
              Save as UTF-8
            </button>
          )}
        </div>
      )}

      <ProjectEditor
        ref={editor}
        path={page.path}
        pages={pages}
        value={text}
        savedValue={base.text}
        onChange={(markdown) => page.edit(markdown)}
        onSave={saveOrAsk}
        mode={previewing ? 'rich' : mode}
        onModeChange={onModeChange}
        readOnly={previewing}
        theme={theme}
        dialect={dialect}
        strict={strict}
        syntaxes={syntaxes}
      />

      {errorsToConfirm && (
        <ErrorsDialog
          text={text}
          errors={errorsToConfirm}
          onSave={() => page.save()}
          onClose={() => setErrorsToConfirm(undefined)}
        />
      )}
      {conflict && <ConflictDialog page={page} text={text} onDisk={conflict} />}
      {discarding && (
        <Dialog
          title="Discard your changes?"
          cancel="Keep editing"
          actions={[{ label: 'Discard', run: () => page.discard() }]}
          onClose={() => setDiscarding(false)}
        >
          <p>The page goes back to what is saved in {page.path}.</p>
        </Dialog>
      )}
    </>
  )
}
