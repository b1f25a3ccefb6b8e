import type { Editor } from '@tiptap/core'
import { EditorContext } from '@tiptap/react'
import { memo, useLayoutEffect, useMemo, useState, useSyncExternalStore } from 'react'
import { Boundary } from '../../ui/boundary.tsx'
import { useHost } from '../host.ts'
import { Menus, Outline, Toolbar } from '../menus/index.ts'
import { useProblemMarks } from '../problems/marks.ts'
import { ProblemList, ProblemsButton } from '../problems/problem-list.tsx'
import type { PublishCheck } from '../problems/publish-check.ts'
import type { Mode } from '../props.ts'
import { RawTools } from '../raw/raw-tools.tsx'
import { preloadRawPane, useRawPane } from '../raw/use-raw-pane.ts'
import { LazyReview } from '../review/index.tsx'
import type { PageStore } from '../store/page-store.ts'
import type { PaneFocus } from '../store/pane-focus.ts'
import { BlockControls, LateParts } from '../views/index.ts'
import { ThreadButtons, ThreadPanel } from '../threads/index.tsx'
import { ChangesButton, HostControls, ModeSwitch } from './controls.tsx'
import { Progress } from './progress.tsx'
import { RichContent } from './rich-content.tsx'

interface WorkspaceProps {
  editor: Editor
  store: PageStore
  check: PublishCheck
  paneFocus: PaneFocus
  mode: Mode
  /** Why the page cannot be shown as rich text. */
  failure: string | undefined
  chooseMode(mode: Mode): void
}

/** The toolbar and the panes. None of its props changes on a key, so typing does not render it. */
export const Workspace = memo(function Workspace(props: WorkspaceProps) {
  const { editor, store, check, paneFocus, mode, failure, chooseMode } = props
  const host = useHost(editor)
  const { labels } = host
  const { readOnly = false, disabled, toolbar } = host.props

  // Changes is shown in the source if that is there, and closes with the mode that it was opened in.
  const [changesIn, setChangesIn] = useState<Mode | null>(null)
  if (changesIn && (changesIn !== mode || readOnly)) setChangesIn(null)
  const { openChanges = false } = host.props
  const [wasAskedOpen, setWasAskedOpen] = useState(false)
  if (openChanges !== wasAskedOpen) {
    setWasAskedOpen(openChanges)
    setChangesIn(openChanges ? mode : null)
  }
  const showsChanges = changesIn === mode
  const [showsProblems, setShowsProblems] = useState(false)

  const wantsRaw = mode !== 'rich'
  const { RawPane, hasFailed } = useRawPane(host, wantsRaw)
  // If the last rich edit could not be written as Markdown, editing the source would lose it, so raw mode is not shown.
  const isStale = useSyncExternalStore(store.subscribe, () => store.isStale)
  const showsRaw = wantsRaw && !hasFailed && !isStale
  const showsRich = failure === undefined && (!showsRaw || mode === 'split')
  const isReady = showsRich || Boolean(RawPane)
  useProblemMarks({ editor, store, check, isShown: showsRich && !readOnly })

  useLayoutEffect(
    () => paneFocus.onPanesChange({ showsRich, showsRaw, isReady }),
    [paneFocus, showsRich, showsRaw, isReady],
  )

  const showChanges = (isShown: boolean) => {
    setChangesIn(isShown ? mode : null)
    paneFocus.focus()
  }
  const closeProblems = () => {
    setShowsProblems(false)
    paneFocus.focus()
  }
  const switchTo = (chosen: Mode) => {
    showChanges(false)
    if (chosen !== mode) chooseMode(chosen)
  }

  return (
    <EditorContext.Provider value={useMemo(() => ({ editor }), [editor])}>
      {!readOnly && toolbar !== false && (
        <Boundary onError={host.report} retryOn={mode}>
          <Toolbar
            editor={editor}
            mode={showsRich ? (showsRaw ? 'split' : 'rich') : 'raw'}
            rawTools={<RawTools {...{ editor, store }} />}
            hostControls={<HostControls editor={editor} />}
            hasOutline={failure === undefined}
          >
            <ThreadButtons {...{ editor, store }} />
            <ProblemsButton
              {...{ editor, check }}
              pressed={showsProblems}
              onClick={() => setShowsProblems(!showsProblems)}
            />
            <ChangesButton editor={editor} pressed={showsChanges} onClick={() => showChanges(!showsChanges)} />
            <ModeSwitch
              {...{ editor, mode }}
              isRawOnly={failure !== undefined}
              onChoose={switchTo}
              onApproach={preloadRawPane}
            />
          </Toolbar>
        </Boundary>
      )}
      {(readOnly || toolbar === false) && <ThreadButtons {...{ editor, store }} hasOwnBar />}
      <Progress store={store} />
      <LateParts {...{ editor, store }} />
      {failure !== undefined && (
        <p className="rme-notice" role="alert">
          {labels.rawOnly(failure)}
        </p>
      )}
      {wantsRaw && !showsRaw && (
        <p className="rme-notice" role="alert">
          {hasFailed ? labels.rawNotLoaded : labels.rawBehind}
        </p>
      )}
      <div className="rme-panes">
        {/* Firefox checks hidden text too. With no layout it joins words across blocks, and marks them as misspelt. */}
        <div className="rme-rich" hidden={!showsRich} spellCheck={showsRich ? undefined : false}>
          <RichContent editor={editor} />
          <Boundary onError={host.report} retryOn={mode}>
            <BlockControls editor={editor} />
          </Boundary>
          <Boundary onError={host.report} retryOn={mode}>
            {showsRich && !readOnly && !disabled && <Menus editor={editor} />}
          </Boundary>
        </div>
        {showsRaw && (
          <Boundary onError={host.report}>
            {RawPane ? (
              <RawPane
                {...{ editor, store, check, paneFocus, showsChanges }}
                isBesideRich={showsRich}
                onCloseChanges={() => showChanges(false)}
              />
            ) : (
              <div className="rme-raw">
                <p className="rme-note" role="status">
                  {labels.rawLoading}
                </p>
              </div>
            )}
          </Boundary>
        )}
        <Boundary onError={host.report} retryOn={mode}>
          <ThreadPanel {...{ editor, store, showsRich }} showsRaw={showsRaw && !!RawPane} />
        </Boundary>
        <Boundary onError={host.report} retryOn={mode}>
          {failure === undefined && <Outline editor={editor} store={store} showsRich={showsRich} />}
        </Boundary>
      </div>
      <div className="rme-footer">
        <Boundary onError={host.report} retryOn={mode}>
          <LazyReview
            {...{ editor, store, paneFocus, showsRich }}
            showsChanges={showsChanges && !showsRaw}
            onCloseChanges={() => showChanges(false)}
          />
        </Boundary>
        {showsProblems && !readOnly && <ProblemList {...{ editor, store, check, paneFocus }} onClose={closeProblems} />}
      </div>
    </EditorContext.Provider>
  )
})
