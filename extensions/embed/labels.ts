/** This feature's strings. */
export const embedLabels = {
  insertEmbed: 'Embed',
  askBadAddress: 'Give a web address, such as https://example.com/video.',
}
