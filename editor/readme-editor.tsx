import {
  forwardRef,
  useCallback,
  useEffect,
  useImperativeHandle,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react'
import { isShortcut, reachesWholePage } from '../ui/shortcut.ts'
import { Draft } from './draft/draft.ts'
import { LiveHost } from './host.ts'
import { HostToolbar } from './layout/controls.tsx'
import { Handover } from './layout/handover.ts'
import { Workspace } from './layout/workspace.tsx'
import { PublishCheck } from './problems/publish-check.ts'
import type { Mode, ReadmeEditorHandle, ReadmeEditorProps } from './props.ts'
import { useTheme } from './use-theme.ts'

// React 18 warns of a layout effect on a server.
const useEffectBeforePaint = typeof document === 'undefined' ? useEffect : useLayoutEffect

function createParts(props: ReadmeEditorProps) {
  const host = new LiveHost(props)
  const draft = new Draft(host)
  const check = new PublishCheck(draft)
  const handover = new Handover(draft)
  const handle: ReadmeEditorHandle = {
    getMarkdown: () => draft.getMarkdown(),
    setMarkdown: (markdown) => draft.load(markdown),
    insertMarkdown: (markdown) => draft.insert(markdown),
    save: () => draft.save(() => check.run()),
    focus: () => handover.focus(),
    get editor() {
      return draft.editor
    },
  }
  // React would schedule a task on each key to take in a new getter.
  const read = { halt: () => draft.halt, failure: () => draft.failure?.message }
  return { host, draft, check, handover, handle, read }
}

/** A rich-text and source editor for a page of Markdown. On a server it renders an empty frame. */
export const ReadmeEditor = forwardRef<ReadmeEditorHandle, ReadmeEditorProps>(function ReadmeEditor(props, ref) {
  const [{ host, draft, check, handover, handle, read }] = useState(() => createParts(props))
  const [editor, setEditor] = useState(draft.editor)
  const halt = useSyncExternalStore(draft.subscribe, read.halt, () => undefined)
  const readOnly = Boolean(props.readOnly || halt)
  useEffectBeforePaint(() => {
    host.update(halt ? { ...props, readOnly } : props)
    draft.update()
    if (draft.editor !== editor) setEditor(draft.editor)
  })
  useEffect(() => () => draft.close(), [draft])
  useEffect(() => check.start(), [check])
  useImperativeHandle(ref, () => handle, [handle])

  const { defaultMode = 'rich' } = props
  const [chosenMode, setChosenMode] = useState(defaultMode)
  const failure = useSyncExternalStore(draft.subscribe, read.failure, () => undefined)
  // A reader has no switch with which to leave the mode that a writer chose.
  const mode = failure === undefined ? (props.mode ?? (readOnly ? defaultMode : chosenMode)) : 'raw'
  const chooseMode = useCallback(
    (chosen: Mode) => {
      setChosenMode(chosen)
      host.guard(() => host.props.onModeChange?.(chosen))
    },
    [host],
  )

  return (
    <div
      className={props.className ? `rme ${props.className}` : 'rme'}
      style={props.style}
      data-theme={useTheme(props.theme)}
      data-mode={mode}
      data-read-only={readOnly ? '' : undefined}
      aria-busy={editor ? undefined : true}
      onFocus={() => {
        handover.onFocus()
        if (!readOnly) void check.prepare()
      }}
      onBlur={() => handover.onBlur()}
      onKeyDownCapture={(event) => {
        if (reachesWholePage(event)) draft.finishLoading()
        if (!props.onSave || readOnly || event.shiftKey || !isShortcut(event, 's')) return
        event.preventDefault()
        if (!event.repeat) handle.save()
      }}
    >
      {halt && (
        <p className="rme-notice" role={halt === 'waiting' ? 'status' : 'alert'}>
          {halt === 'waiting' ? host.labels.sharedWaiting : host.labels.sharedRefused(halt.message)}
        </p>
      )}
      <HostToolbar.Provider value={props.toolbar}>
        {editor && (
          <Workspace key={editor.instanceId} {...{ editor, draft, check, handover, mode, failure, chooseMode }} />
        )}
      </HostToolbar.Provider>
    </div>
  )
})
