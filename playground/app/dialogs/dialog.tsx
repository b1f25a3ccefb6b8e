import { type ReactNode, useEffect, useId, useRef } from 'react'

type DialogProps = {
  title: string
  /** The label of the button that closes it and does nothing. */
  cancel?: string
  /** The last is the main one. Each closes the dialog, unless it resolves to `false`. */
  actions: { label: string; run(): void | Promise<boolean> }[]
  wide?: boolean
  onClose(): void
  children: ReactNode
}

/** A modal question. The browser's `<dialog>` keeps the focus inside, closes on Escape and gives the focus back. */
export function Dialog({ title, cancel = 'Cancel', actions, wide, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const titleId = useId()
  useEffect(() => dialog.current?.showModal(), [])
  const close = () => dialog.current?.close()
  return (
    <dialog ref={dialog} className={wide ? 'dialog wide' : 'dialog'} aria-labelledby={titleId} onClose={onClose}>
      <form onSubmit={(event) => event.preventDefault()}>
        <h2 id={titleId}>{title}</h2>
        {children}
        <footer>
          <button type="button" className="button" onClick={close}>
            {cancel}
          </button>
          {actions.map(({ label, run }, index) => (
            <button
              key={label}
              className={index === actions.length - 1 ? 'button primary' : 'button'}
              onClick={async () => (await run()) !== false && close()}
            >
              {label}
            </button>
          ))}
        </footer>
      </form>
    </dialog>
  )
}
