import type { IconNode } from 'lucide'
import { createElement, type ReactNode } from 'react'

/** A Lucide icon, as inline SVG. */
export function Icon({ shape }: { shape: IconNode }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden>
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
