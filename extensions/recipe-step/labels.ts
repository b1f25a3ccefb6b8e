/** This feature's strings. */
export const recipeStepLabels = {
  stepLines: 'Highlighted lines',
  stepChoose: 'Choose lines',
  stepLanguage: 'Code',
  stepHint: 'Click a line, or press Space. Hold Shift for several.',
  stepNoLines: 'No lines are highlighted.',
  stepNoCode: (language: string): string => `This recipe has no code in “${language}”.`,
}
