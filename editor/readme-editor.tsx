import { forwardRef, useCallback, useEffect, useImperativeHandle, useState, useSyncExternalStore } from 'react'
import { createPortal } from 'react-dom'
import { isShortcut, reachesWholePage } from '../ui/shortcut.ts'
import { propsStartingWith } from './embedding/attributes.ts'
import { FormValue } from './embedding/form-value.tsx'
import { STOPPED_AT_ROOT } from './embedding/isolation.ts'
import { useEffectBeforePaint, useEmbedding } from './embedding/use-embedding.ts'
import { LiveHost } from './host.ts'
import { HostToolbar } from './layout/controls.tsx'
import { Workspace } from './layout/workspace.tsx'
import { EditorLifecycle } from './lifecycle.ts'
import { PublishCheck } from './problems/publish-check.ts'
import type { Mode, ReadmeEditorHandle, ReadmeEditorProps } from './props.ts'
import { PageStore } from './store/page-store.ts'
import { PaneFocus } from './store/pane-focus.ts'
import { useTheme } from './use-theme.ts'

function createParts(props: ReadmeEditorProps) {
  const host = new LiveHost(props)
  const store = new PageStore(host)
  const lifecycle = new EditorLifecycle(store)
  const check = new PublishCheck(store)
  const paneFocus = new PaneFocus(store)
  const handle: ReadmeEditorHandle = {
    getMarkdown: () => store.getMarkdown(),
    setMarkdown: (markdown) => store.load(markdown),
    insertMarkdown: (markdown) => store.selection.insert(markdown),
    save: () => store.saving.save(() => check.run()),
    focus: () => paneFocus.focus(),
    get editor() {
      return store.editor
    },
  }
  // These are made once: with a new getter on each render, `useSyncExternalStore` would schedule a task on each key.
  const read = { blocked: () => store.sharing.blocked, failure: () => store.failure?.message }
  return { host, store, lifecycle, check, paneFocus, handle, read }
}

/** A rich-text and source editor for a page of Markdown. On a server it renders an empty frame. */
export const ReadmeEditor = forwardRef<ReadmeEditorHandle, ReadmeEditorProps>(function ReadmeEditor(props, ref) {
  const [{ host, store, lifecycle, check, paneFocus, handle, read }] = useState(() => createParts(props))
  const [editor, setEditor] = useState(store.editor)
  const blocked = useSyncExternalStore(store.subscribe, read.blocked, () => undefined)
  const readOnly = Boolean(props.readOnly || blocked)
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
    host.update({ ...props, readOnly, disabled, mode, 'aria-label': props['aria-label'] ?? label })
    lifecycle.update()
    if (store.editor !== editor) setEditor(store.editor)
  })
  useEffect(() => () => lifecycle.close(), [lifecycle])
  useEffect(() => check.start(), [check])
  useImperativeHandle(ref, () => handle, [handle])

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
      aria-busy={editor ? undefined : true}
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
          {...{ store, disabled }}
          name={props.name}
          required={props.required && !props.readOnly}
          onKeyDown={handle.focus}
        />
      )}
      {/* React then handles our events at this element, and not at the host's root: see embedding/isolation.ts. */}
      {root && createPortal(content, root)}
    </div>
  )
})
