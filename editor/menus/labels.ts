/** The strings of the toolbar and the menus. */
export const menuLabels = {
  emoji: 'Emoji',
  emojiSearch: 'Search emoji',
  nothingFound: 'Nothing found',
}
