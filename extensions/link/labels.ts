/** This feature's strings. */
export const linkLabels = {
  link: 'Link',
  linkUnsafe: 'A link cannot lead to a script or to inline data.',
  insertDefinition: 'Link definition',
  askLabel: 'Label',
  askBadLabel: 'A label cannot have brackets or a backslash, or start with ^.',
  definitionName: 'Link definition',
  definitionAddress: 'Address',
  definitionLabel: 'Label',
  definitionLabelInvalid: 'A label needs some text, and cannot hold brackets or a backslash.',
  definitionLabelTaken: 'Another definition has this label.',
}
