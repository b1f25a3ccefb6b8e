import { type ReactNode, useEffect, useId, useRef, useState } from 'react'

type DialogProps = {
  title: string
  /** The label of the button that closes it and does nothing. */
  cancel?: string
  /** The main button. It closes the dialog, unless `run` fails, and then the dialog says why. */
  action?: { label: string; run(): unknown }
  onClose(): void
  children: ReactNode
}

/** A modal question. The browser's `<dialog>` keeps the focus inside, closes on Escape and gives the focus back. */
export function Dialog({ title, cancel = 'Cancel', action, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const isRunning = useRef(false)
  const [failure, setFailure] = useState<string>()
  const titleId = useId()
  useEffect(() => dialog.current?.showModal(), [])
  const close = () => dialog.current?.close()

  async function run(): Promise<void> {
    if (isRunning.current) return
    isRunning.current = true
    try {
      await action?.run()
      close()
    } catch (error) {
      setFailure((error as Error).message)
    }
    isRunning.current = false
  }

  return (
    <dialog ref={dialog} className="dialog" aria-labelledby={titleId} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault()
          void run()
        }}
      >
        <h2 id={titleId}>{title}</h2>
        {children}
        {failure && (
          <p className="failure" role="alert">
            {failure}
          </p>
        )}
        <footer>
          <button type="button" className="button" onClick={close}>
            {cancel}
          </button>
          {action && <button className="button primary">{action.label}</button>}
        </footer>
      </form>
    </dialog>
  )
}
