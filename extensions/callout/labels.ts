/** This feature's strings. */
export const calloutLabels = {
  insertGroupCallouts: 'Callouts',
  insertCallout: 'Callout',
  insertCalloutOkay: 'Success callout',
  insertCalloutWarn: 'Warning callout',
  insertCalloutError: 'Error callout',
  calloutName: 'Callout',
  calloutTheme: 'Theme',
  calloutInfo: 'Info',
  calloutOkay: 'Success',
  calloutWarn: 'Warning',
  calloutError: 'Error',
  calloutDefault: 'Plain',
  calloutIcon: 'Icon',
  calloutMoreIcons: 'More icons',
  calloutNoIcon: 'No icon',
  calloutHasTitle: 'Show a title',
}
