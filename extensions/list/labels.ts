/** This feature's strings. */
export const listLabels = {
  bulletList: 'Bulleted list',
  orderedList: 'Numbered list',
  taskList: 'Task list',
  indent: 'Indent',
  outdent: 'Outdent',
  taskDone: 'Done',
}
