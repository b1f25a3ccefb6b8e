import type { Node } from 'mdast'
import { patternConstruct } from '../../parser/constructs/pattern.ts'
import { writers } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { isEmojiName } from './names.ts'
import { Emoji } from './node.ts'

/** `:name:`. */
interface EmojiNode extends Node {
  type: 'emoji'
  name: string
}

declare module 'mdast' {
  interface PhrasingContentMap {
    emoji: EmojiNode
  }
  interface RootContentMap {
    emoji: EmojiNode
  }
}

/** A shortcode. Digits between digits, as in `1:100:5`, are a ratio or a time, so they are excluded. */
const shortcode = patternConstruct('emoji', ':', /(?!(?<=\d):\d+:):([\w+-]{1,80}):/y, ([, name]) =>
  isEmojiName(name) ? { type: 'emoji', name } : undefined,
)

/** Emoji and icons by their shortcodes. */
export const emoji: Syntax = {
  name: 'emoji',
  parse: { text: [shortcode] },
  extensions: [Emoji],
  toMarkdown: writers({ emoji: ({ name }) => `:${name}:` }),
  write: { escapes: { always: [{ pattern: /:(?=([\w+-]+):)/g, unless: ([, name]) => !isEmojiName(name) }] } },
}
