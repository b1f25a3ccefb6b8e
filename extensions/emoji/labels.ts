/** This feature's strings. */
export const emojiLabels = {
  emoji: 'Emoji',
  emojiSearch: 'Search emoji',
  chipEmoji: 'Emoji',
  pickIcons: 'Icons',
  pickIconSearch: 'Search icons',
}
