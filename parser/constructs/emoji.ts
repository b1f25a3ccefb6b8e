import { isEmojiName } from '../emoji-names.ts'
import { matched } from './matched.ts'

/** `:name:`. Digits between digits, as in `1:100:5`, are a ratio or a time. */
export const emoji = matched('emoji', ':', /(?!(?<=\d):\d+:):([\w+-]{1,80}):/y, ([, name]) =>
  isEmojiName(name) ? { type: 'emoji', name } : undefined,
)
