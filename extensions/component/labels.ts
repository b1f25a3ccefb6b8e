/** This feature's strings. */
export const componentLabels = {
  insertGroupComponents: 'Your components',
  insertGroupReusable: 'Reusable content',
  insertComponent: 'Other component',
  askName: 'Name',
  askBadName: 'Start with a capital letter, and use only letters, digits and _.',
}
