/** This feature's strings. */
export const linkLabels = {
  link: 'Link',
  linkUnsafe: 'A link cannot lead to a script or to inline data.',
  insertDefinition: 'Link definition',
  askLabel: 'Label',
  askBadLabel: 'A label cannot have brackets or a backslash, or start with ^.',
}
