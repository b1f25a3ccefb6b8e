/** A prop of a component, which decides its field in the form. */
export interface PropDescription {
  name: string
  /** `icon`, `image` and `page` are strings with a picker. @default 'string' */
  type?: 'string' | 'number' | 'boolean' | 'expression' | 'icon' | 'image' | 'page'
  /** The allowed values of a string. */
  options?: string[]
  /** The value that a newly inserted component has. */
  default?: string | number | boolean
  label?: string
  required?: boolean
}

/** A component that the project defines, or a piece of reusable content: all of it that needs no React. */
export interface ComponentDefinition {
  /** The name of its tag. */
  name: string
  label?: string
  description?: string
  props?: PropDescription[]
  /** Whether it wraps content. @default false */
  hasChildren?: boolean
  /** The Markdown of reusable content, which is shown in place and cannot be edited there. */
  content?: string
}
