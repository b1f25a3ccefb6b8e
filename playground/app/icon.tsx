import type { IconNode } from 'lucide'
import { createElement, type ReactNode } from 'react'

/** A Lucide icon, as inline SVG. Without a label it is hidden from screen readers. */
export function Icon({ shape, label }: { shape: IconNode; label?: string }): ReactNode {
  return (
    <svg
      className="icon"
      viewBox="0 0 24 24"
      {...(label ? { role: 'img', 'aria-label': label } : { 'aria-hidden': true })}
    >
      {shape.map(([tag, attributes], key) => createElement(tag, { ...attributes, key }))}
    </svg>
  )
}

type IconButtonProps = { shape: IconNode; label: string; className?: string; pressed?: boolean; onClick(): void }

/** A button that shows only an icon. */
export function IconButton({ shape, label, className = '', pressed, onClick }: IconButtonProps): ReactNode {
  return (
    <button
      className={`icon-button ${className}`}
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      onClick={onClick}
    >
      <Icon shape={shape} />
    </button>
  )
}
