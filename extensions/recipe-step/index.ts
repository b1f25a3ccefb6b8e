import type { Syntax } from '../../schema/syntax.ts'

/** The lines of code that a step of a recipe highlights. They are written in a comment, so only a view is needed. */
export const recipeStep: Syntax = { name: 'recipeStep' }
