import type { IconNode } from 'lucide'
import { type ButtonHTMLAttributes, forwardRef } from 'react'
import { Icon, iconElement } from './icon.tsx'

export interface ButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon?: IconNode
  /** The name and tooltip of a button that shows no text. */
  label?: string
  /** The key that does the same, such as `Mod-b`, for the tooltip. */
  keys?: string
  pressed?: boolean
  /** @default 'quiet' */
  variant?: 'quiet' | 'outline' | 'primary' | 'danger'
}

/** A button. A click leaves the focus, and so the writer's selection, where it is. */
export const Button = forwardRef<HTMLButtonElement, ButtonProps>(function Button(
  { icon, label, keys, pressed, variant, className, children, ...rest },
  ref,
) {
  return (
    <button
      ref={ref}
      type="button"
      className={className ? `rme-button ${className}` : 'rme-button'}
      aria-label={label}
      aria-pressed={pressed}
      data-tooltip={label}
      data-keys={keys}
      data-variant={variant}
      onMouseDown={(event) => event.preventDefault()}
      {...rest}
    >
      {icon && <Icon icon={icon} />}
      {typeof children === 'string' ? <span>{children}</span> : children}
    </button>
  )
})

/** The same button for plain DOM. With `text` it shows that; otherwise `label` is its name and tooltip. */
export function buttonElement(options: {
  icon?: IconNode
  label?: string
  text?: string
  onClick(event: MouseEvent): void
}): HTMLButtonElement {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'rme-button' })
  if (options.icon) button.append(iconElement(options.icon))
  if (options.text) button.append(Object.assign(document.createElement('span'), { textContent: options.text }))
  if (options.label) button.setAttribute('aria-label', (button.dataset.tooltip = options.label))
  button.addEventListener('mousedown', (event) => event.preventDefault())
  button.addEventListener('click', options.onClick)
  return button
}
