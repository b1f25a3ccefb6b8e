import type { Placement } from '@floating-ui/dom'
import { type ReactElement, useState } from 'react'
import { Button, type ButtonProps } from './button.tsx'
import type { MenuItem } from './menu.tsx'
import { useLoaded } from './use-loaded.ts'

interface MenuButtonProps extends ButtonProps {
  label: string
  /** A function is called only while the menu is open. */
  items: MenuItem[] | (() => MenuItem[])
  placement?: Placement
  /** Told if the menu cannot be loaded. */
  onLoadError(error: unknown): void
}

/** Loads the menu, and Floating UI with it. */
export const loadMenu = (): Promise<typeof import('./menu.tsx')> => import('./menu.tsx')

/** A button that opens a menu, which is loaded on first use. */
export function MenuButton({ items, placement, onLoadError, ...button }: MenuButtonProps): ReactElement {
  const [anchor, setAnchor] = useState<Element>()
  const module = useLoaded(loadMenu, anchor, onLoadError)
  return (
    <>
      <Button
        aria-haspopup="menu"
        aria-expanded={!!anchor}
        onClick={(event) => setAnchor(anchor ? undefined : event.currentTarget)}
        onKeyDown={(event) => {
          if (event.key !== 'ArrowDown') return
          event.preventDefault()
          setAnchor(event.currentTarget)
        }}
        {...button}
      />
      {anchor && module && (
        <module.Menu
          anchor={anchor}
          placement={placement}
          label={button.label}
          items={typeof items === 'function' ? items() : items}
          onClose={() => setAnchor(undefined)}
        />
      )}
    </>
  )
}
