/** This feature's strings. */
export const embedLabels = {
  insertEmbed: 'Embed',
  askBadAddress: 'Give a web address, such as https://example.com/video.',
  embedName: 'Embed',
  embedAddress: 'Address',
  embedEmpty: 'Add an address to embed',
  embedLoad: 'Load',
  embedUnload: 'Close',
  embedOpen: 'Open in a new tab',
}
