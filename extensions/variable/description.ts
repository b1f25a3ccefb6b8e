/** A variable of the project. A read-only page shows `value` in its place. */
export interface VariableDescription {
  name: string
  value?: string
}

/** The variables that the host has given. */
export const variablesOf = ({ variables = [] }: { variables?: VariableDescription[] }): VariableDescription[] =>
  variables
