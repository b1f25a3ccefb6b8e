/** This feature's strings. */
export const htmlBlockLabels = {
  propRunScripts: 'Run scripts on the published page',
  propSafeMode: 'Show as code on the published page',
}
