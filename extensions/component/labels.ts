/** This feature's strings. */
export const componentLabels = {
  insertGroupComponents: 'Your components',
  insertGroupReusable: 'Reusable content',
  insertComponent: 'Other component',
  askName: 'Name',
  askBadName: 'Start with a capital letter, and use only letters, digits and _.',
  foldToggle: (title: string): string => `Show or hide ${title}`,
  foldDetails: 'Details',

  propName: 'New prop',
  propAdd: 'Add',
  propRemove: (name: string): string => `Remove ${name}`,
  propExpression: (name: string): string => `Write ${name} as an expression`,
  propUnset: 'Not set',
  propRequired: 'Required',
  propNameInvalid: 'A name starts with a letter, and has no spaces.',
  propNameTaken: 'There is a prop of this name already.',
  propNumberInvalid: 'Give a number.',
  propExpressionInvalid: 'This is not saved until its braces and quotes are closed.',
  propAddContent: 'Add content',
  reusableName: 'Reusable content',
  reusableLoop: 'This content includes itself.',
}
