import { forwardRef, useCallback, useEffect, useImperativeHandle, useMemo, useState, useSyncExternalStore } from 'react'
import { createPortal } from 'react-dom'
import { isShortcut, reachesWholePage } from '../ui/shortcut.ts'
import { propsStartingWith } from './embedding/attributes.ts'
import { FormValue } from './embedding/form-value.tsx'
import { STOPPED_AT_ROOT } from './embedding/isolation.ts'
import { ServerPage, useServerPage } from './embedding/server-page.tsx'
import { useEffectBeforePaint, useEmbedding } from './embedding/use-embedding.ts'
import { HostToolbar } from './layout/controls.tsx'
import { Workspace } from './layout/workspace.tsx'
import { createParts, handleOf } from './parts.ts'
import type { Mode, ReadmeEditorHandle, ReadmeEditorProps } from './props.ts'
import { useSuggestion } from './use-suggestion.ts'
import { useTheme } from './use-theme.ts'

/** A rich-text and source editor for a page of Markdown. A server renders a reader's page, and for a writer an empty frame. */
export const ReadmeEditor = forwardRef<ReadmeEditorHandle, ReadmeEditorProps>(function ReadmeEditor(props, ref) {
  const [page] = useState(() => createParts(props))
  const blocked = useSyncExternalStore(page.store.subscribe, page.read.blocked, () => undefined)
  const suggestion = useSuggestion(page, Boolean(props.suggesting && !props.readOnly && !blocked))
  // The writer sees and types in these, which are not the page's while they are suggesting.
  const shown = suggestion?.parts ?? page
  const { host, store, check, paneFocus, read } = shown
  const { editor } = store
  const [, setEditor] = useState(editor)
  const handle = useMemo(() => handleOf(page, shown), [page, shown])
  const readOnly = Boolean(props.readOnly || blocked || (props.suggesting && !suggestion))
  const [root, setRoot] = useState<HTMLDivElement | null>(null)
  const { disabled, label } = useEmbedding(root, props, { store, paneFocus })

  const { defaultMode = 'rich' } = props
  const [chosenMode, setChosenMode] = useState(defaultMode)
  const failure = useSyncExternalStore(store.subscribe, read.failure, () => undefined)
  // A reader has no switch with which to leave the mode that a writer chose.
  const mode = failure === undefined ? (props.mode ?? (readOnly ? defaultMode : chosenMode)) : 'raw'
  const chooseMode = useCallback(
    (chosen: Mode) => {
      setChosenMode(chosen)
      host.guard(() => host.props.onModeChange?.(chosen))
    },
    [host],
  )

  useEffectBeforePaint(() => {
    page.host.update({ ...props, readOnly, disabled, mode, 'aria-label': props['aria-label'] ?? label })
    page.lifecycle.update()
    suggestion?.update()
    if (store.editor !== editor) setEditor(store.editor)
  })
  useEffect(() => () => page.lifecycle.close(), [page])
  useEffect(() => page.check.start(), [page])
  useEffect(() => check.refresh(), [check, props.checkPage])
  useImperativeHandle(ref, () => handle, [handle])

  const showsServerPage = useServerPage(!!props.readOnly && mode === 'rich' && !props.collaboration)

  const content = (
    <HostToolbar.Provider value={props.toolbar}>
      {blocked && (
        <p className="rme-notice" role={blocked === 'waiting' ? 'status' : 'alert'}>
          {blocked === 'waiting' ? host.labels.sharedWaiting : host.labels.sharedRefused(blocked.message)}
        </p>
      )}
      {editor && (
        <Workspace key={editor.instanceId} {...{ editor, store, check, paneFocus, mode, failure, chooseMode }} />
      )}
    </HostToolbar.Provider>
  )

  return (
    <div
      {...propsStartingWith('data-', props)}
      {...STOPPED_AT_ROOT}
      ref={setRoot}
      className={props.className ? `rme ${props.className}` : 'rme'}
      style={props.style}
      dir={props.dir}
      lang={props.lang}
      spellCheck={props.spellCheck}
      data-theme={useTheme(props.theme)}
      data-mode={mode}
      data-read-only={readOnly ? '' : undefined}
      data-disabled={disabled ? '' : undefined}
      data-hydrated={showsServerPage ? '' : undefined}
      aria-busy={editor || showsServerPage ? undefined : true}
      onFocus={() => {
        paneFocus.onFocus()
        if (!readOnly) void check.prepare()
      }}
      onBlur={() => paneFocus.onBlur()}
      onKeyDownCapture={(event) => {
        if (reachesWholePage(event)) store.finishLoading()
        if (!props.onSave || readOnly || event.shiftKey || !isShortcut(event, 's')) return
        event.preventDefault()
        if (!event.repeat) handle.save()
      }}
    >
      {/* A label round the editor would otherwise stand for the toolbar's first button, and press it. */}
      {root?.closest('label') && <meter hidden aria-hidden aria-label={host.labels.richEditor} />}
      {(props.name !== undefined || props.required) && (
        <FormValue
          store={page.store}
          disabled={disabled}
          name={props.name}
          required={props.required && !props.readOnly}
          onKeyDown={handle.focus}
        />
      )}
      {showsServerPage && <ServerPage store={page.store} />}
      {/* React then handles our events at this element, and not at the host's root: see embedding/isolation.ts. */}
      {root && createPortal(content, root)}
    </div>
  )
})
