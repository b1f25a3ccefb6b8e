/** This feature's strings. */
export const codeTabsLabels = {
  insertCodeTabs: 'Code tabs',
}
