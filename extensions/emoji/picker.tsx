import type { ReactElement } from 'react'
import { SearchGrid } from '../../ui/search-grid.tsx'
import type { FeatureLabels } from '../labels.ts'
import { type Emoji, searchEmoji } from './search.ts'

interface EmojiPickerProps {
  host: { labels: Pick<FeatureLabels, 'emoji' | 'emojiSearch' | 'nothingFound'> }
  onPick(emoji: Emoji): void
}

const search = (query: string) =>
  searchEmoji(query).map((emoji) => ({ emoji, label: `:${emoji.name}:`, icon: emoji.character }))

/** A searchable grid of emoji, for a form. Put it in a `Popover` with a label. */
export function EmojiPicker({ host: { labels }, onPick }: EmojiPickerProps): ReactElement {
  return (
    <SearchGrid
      name={labels.emoji}
      label={labels.emojiSearch}
      empty={labels.nothingFound}
      search={search}
      onPick={({ emoji }) => onPick(emoji)}
    />
  )
}
