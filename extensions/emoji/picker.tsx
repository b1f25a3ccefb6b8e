import type { ReactNode } from 'react'
import { useLoaded } from '../../ui/use-loaded.ts'

export interface EmojiPickerProps {
  /** The editor's labels, and where an error goes if the grid cannot be loaded. */
  host: { labels: Record<'emoji' | 'emojiSearch' | 'nothingFound', string>; report(error: unknown): void }
  onPick(emoji: { name: string; character: string }): void
}

const load = () => import('./grid.tsx')

/** A searchable grid of emoji, loaded on first use. Put it in a `Popover` with a label. */
export function EmojiPicker(props: EmojiPickerProps): ReactNode {
  const module = useLoaded(load, true, props.host.report)
  return <div className="rme-emoji-picker">{module && <module.EmojiGrid {...props} />}</div>
}
