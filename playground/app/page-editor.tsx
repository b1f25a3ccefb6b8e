import { Eye, RotateCcw } from 'lucide'
import { type ReactNode, useEffect, useRef, useState, useSyncExternalStore } from 'react'
import type { ReadmeEditorHandle } from 'readme-editor'
import type { Diagnostic } from 'readme-editor/markdown'
import { ConflictPlaces } from './conflicts/conflict-places.ts'
import { Conflicts } from './conflicts/conflicts.tsx'
import { useDashboard } from './context.ts'
import { Dialog } from './dialogs/dialog.tsx'
import { ErrorsDialog } from './dialogs/errors-dialog.tsx'
import type { OpenPage } from './files/open-page.ts'
import { IconButton } from './icon.tsx'
import { PageTools } from './page-tools.tsx'
import { type DashboardProps, ProjectEditor } from './project-editor.tsx'
import { withoutDecisions } from './review/decisions.ts'
import { titleAt } from './sidebar/tree.ts'
import { useSyntaxes } from './syntaxes/use-syntaxes.tsx'

/** A link to a page that is still to be written harms nothing else on the page, so saving does not ask about it. */
const LINK_PROBLEMS = ['broken-link', 'broken-anchor']

const NOTICES = {
  restored: 'Your unsaved changes to this page were restored.',
  merged: 'The file changed on disk, and those changes were merged with your unsaved work.',
}

/** One page: the editor, and the bar that saves it. */
export function PageEditor({
  page,
  theme,
  mode,
  onModeChange,
  listButton,
}: DashboardProps & { page: OpenPage }): ReactNode {
  const { folder, overview } = useDashboard()
  const state = useSyncExternalStore(page.subscribe, page.getState)
  const { base, text, conflicts, decisions, notice, saving, failure, isGone } = state
  const { dialect, strict, syntaxes, switches } = useSyntaxes(page.path, text)
  const editor = useRef<ReadmeEditorHandle>(null)
  const [places] = useState(() => new ConflictPlaces(page))
  const [errorsToConfirm, setErrorsToConfirm] = useState<Diagnostic[]>()
  const [previewing, setPreviewing] = useState(false)
  const [asking, setAsking] = useState<'discard' | 'recreate'>()
  const unsaved = text !== base.text

  useEffect(() => page.readAs({ dialect, syntaxes }), [page, dialect, syntaxes])

  async function save(): Promise<void> {
    await page.save()
    if (page.getState().isGone) setAsking('recreate')
  }

  function saveOrAsk(markdown: string, diagnostics: Diagnostic[]): void {
    const errors = diagnostics.filter(({ severity, code }) => severity === 'error' && !LINK_PROBLEMS.includes(code))
    if (errors.length > 0 && conflicts.length === 0) setErrorsToConfirm(errors)
    else void save()
  }

  function discard(): void {
    const review = folder.reviews.of(page.path)
    if (decisions) review.change({ proposals: withoutDecisions(review.getState().review?.proposals ?? [], decisions) })
    page.discard()
  }

  function choose(id: string, side: 'ours' | 'theirs'): void {
    // Through the editor, the choice is an undo step. A new `value` would not be.
    page.choose(id, side, (chosen) =>
      editor.current?.editor?.chain().setMeta('samePage', true).setMarkdown(chosen).run(),
    )
    if (conflicts.length === 1) editor.current?.focus()
  }

  useEffect(() => {
    // The editor handles Mod-S while it has the focus. Elsewhere the browser would offer to save the app itself.
    const saveOnKey = (event: KeyboardEvent) => {
      if (event.defaultPrevented || event.key !== 's' || !(event.ctrlKey || event.metaKey)) return
      event.preventDefault()
      editor.current?.save()
    }
    addEventListener('keydown', saveOnKey)
    return () => removeEventListener('keydown', saveOnKey)
  }, [])

  const shownMode = previewing ? 'rich' : mode
  return (
    <>
      <header className="page-bar">
        {listButton}
        <div className="page-name">
          <h1>{titleAt(overview.root, page.path)}</h1>
          <span title={page.path}>
            {page.path}
            {base.encoding !== 'UTF-8' && ` · ${base.encoding}`}
          </span>
        </div>
        <span className="save-state" role="status" aria-label="Save state">
          {unsaved && <i className="unsaved-mark" />}
          {saving ? 'Saving…' : failure || isGone ? 'Not saved' : unsaved ? 'Unsaved' : 'Saved'}
        </span>
        <div className="page-tools">
          {unsaved && <IconButton shape={RotateCcw} label="Discard changes" onClick={() => setAsking('discard')} />}
          <PageTools path={page.path} />
          {switches}
          <IconButton
            shape={Eye}
            label="Reader's view"
            pressed={previewing}
            onClick={() => setPreviewing(!previewing)}
          />
        </div>
        <button className={unsaved ? 'button primary' : 'button'} onClick={() => editor.current?.save()}>
          Save
        </button>
      </header>

      {isGone && <p className="notice warning">The file is no longer on disk. Save makes it again.</p>}
      {notice && !isGone && conflicts.length === 0 && (
        <p className="notice" role="status">
          {NOTICES[notice]}
        </p>
      )}
      {base.encoding === 'Windows-1252' && (
        <p className="notice">
          This file is not UTF-8, so it is read and saved as Windows-1252. If its letters look wrong, convert it to
          UTF-8 before you edit it.
        </p>
      )}
      {failure && !(isGone && failure.reason === 'changed') && (
        <div className="notice failure" role="alert">
          <span>The page was not saved. {failure.message} Your text is still here.</span>
          {failure.reason === 'unencodable' && base.encoding !== 'UTF-8' && (
            <button className="button" onClick={() => page.save({ encoding: 'UTF-8' })}>
              Save as UTF-8
            </button>
          )}
        </div>
      )}
      <Conflicts {...{ text, conflicts }} places={shownMode === 'raw' ? undefined : places} onChoose={choose} />

      <ProjectEditor
        ref={editor}
        path={page.path}
        text={text}
        value={text}
        savedValue={base.text}
        onChange={(markdown) => page.edit(markdown)}
        onSave={saveOrAsk}
        onDecided={(before, after) => page.noteDecision(before, after)}
        mode={shownMode}
        onModeChange={onModeChange}
        readOnly={previewing}
        extensions={[places.extension]}
        {...{ theme, dialect, strict, syntaxes }}
        // A conflict is a question about the page itself, whose answer must not go to a proposal.
        {...(conflicts.length > 0 && { suggesting: false })}
      />

      {errorsToConfirm && (
        <ErrorsDialog
          text={text}
          errors={errorsToConfirm}
          onSave={() => void save()}
          onClose={() => setErrorsToConfirm(undefined)}
        />
      )}
      {asking === 'recreate' && (
        <Dialog
          title="The file is gone"
          action={{ label: 'Save it again', run: () => page.save({ version: null }) }}
          onClose={() => setAsking(undefined)}
        >
          <p>{page.path} was moved or deleted after you opened it.</p>
        </Dialog>
      )}
      {asking === 'discard' && (
        <Dialog
          title="Discard your changes?"
          cancel="Keep editing"
          action={{ label: 'Discard', run: discard }}
          onClose={() => setAsking(undefined)}
        >
          <p>
            The page goes back to what {isGone ? 'was' : 'is'} saved in {page.path}.
            {decisions && ' The changes that you accepted are proposed again.'}
          </p>
        </Dialog>
      )}
    </>
  )
}
