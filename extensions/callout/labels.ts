/** This feature's strings. */
export const calloutLabels = {
  insertGroupCallouts: 'Callouts',
  insertCallout: 'Callout',
  insertCalloutOkay: 'Success callout',
  insertCalloutWarn: 'Warning callout',
  insertCalloutError: 'Error callout',
}
