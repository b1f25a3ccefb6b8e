import {
  autoUpdate,
  flip,
  FloatingFocusManager,
  shift,
  useDismiss,
  useFloating,
  useInteractions,
  useListNavigation,
} from '@floating-ui/react'
import { type ReactNode, useRef, useState } from 'react'

/** A line of a menu. One with no `run` is left out. */
export type MenuItem = { label: string; keys?: string; run?: false | (() => void) }

type RowMenuProps = { anchor: HTMLElement; label: string; items: MenuItem[]; onClose(): void }

/** The menu of a row in the sidebar. */
export function RowMenu({ anchor, label, items, onClose }: RowMenuProps): ReactNode {
  const [activeIndex, setActiveIndex] = useState<number | null>(0)
  const listRef = useRef<(HTMLElement | null)[]>([])
  const { refs, floatingStyles, context } = useFloating({
    open: true,
    onOpenChange: onClose,
    elements: { reference: anchor },
    placement: 'bottom-start',
    strategy: 'fixed',
    middleware: [flip(), shift({ padding: 8 })],
    whileElementsMounted: autoUpdate,
  })
  const { getFloatingProps, getItemProps } = useInteractions([
    useDismiss(context),
    useListNavigation(context, { listRef, activeIndex, onNavigate: setActiveIndex, loop: true }),
  ])
  const choose = (run: () => void) => {
    // A dialog gives the focus back to where it was when the dialog opened, and by then the menu is gone.
    anchor.focus()
    onClose()
    run()
  }
  return (
    <FloatingFocusManager context={context} modal={false}>
      <div
        ref={refs.setFloating}
        className="menu"
        style={floatingStyles}
        {...getFloatingProps()}
        role="menu"
        aria-label={label}
      >
        {items
          .filter(({ run }) => run)
          .map(({ label, keys, run }, index) => (
            <button
              key={label}
              ref={(element) => void (listRef.current[index] = element)}
              role="menuitem"
              tabIndex={index === activeIndex ? 0 : -1}
              {...getItemProps({ onClick: () => run && choose(run) })}
            >
              {label}
              {keys && <kbd aria-hidden>{keys}</kbd>}
            </button>
          ))}
      </div>
    </FloatingFocusManager>
  )
}
