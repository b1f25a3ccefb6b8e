/** This feature's strings. */
export const linkLabels = {
  link: 'Link',
  linkUnsafe: 'A link cannot lead to a script or to inline data.',
  linkPages: 'Pages',
  linkHeadings: 'On this page',
  linkSearching: 'Searching…',
  linkSearchFailed: 'Pages could not be searched. You can still paste an address.',
  pickPageSearch: 'Search pages',
  insertDefinition: 'Link definition',
  askLabel: 'Label',
  askBadLabel: 'A label cannot have brackets or a backslash, or start with ^.',
  definitionName: 'Link definition',
  definitionAddress: 'Address',
  definitionLabel: 'Label',
  definitionLabelInvalid: 'A label needs some text, and cannot hold brackets or a backslash.',
  definitionLabelTaken: 'Another definition has this label.',
}
