import type { ComponentType, ReactNode } from 'react'
import type { Props } from '../../parser/props.ts'
import { isComponentName } from '../../parser/tag-names.ts'
import type { ViewContext } from '../../schema/view.ts'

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

/** What the view of a component is given. Expressions arrive as text and are never run. */
export interface ComponentViewProps {
  props: Props
  /** The editable content. A component that has children must render it once. */
  children?: ReactNode
}

/** A component that the project defines, or a piece of reusable content. */
export interface ComponentDescription {
  /** The name of its tag. */
  name: string
  label?: string
  description?: string
  props?: PropDescription[]
  /** Whether it wraps content. @default false */
  hasChildren?: boolean
  /** Draws it in the page. */
  view?: ComponentType<ComponentViewProps>
  /** The Markdown of reusable content, which is shown in place and cannot be edited there. */
  content?: string
}

/** The components that the host has described. */
export const componentsOf = ({ components = [] }: { components?: ComponentDescription[] }): ComponentDescription[] =>
  components

/** What the host says of a tag. As in ReadMe, `<Support_hours>` finds `SupportHours`. */
export function descriptionOf(name: string, context: Pick<ViewContext, 'props'>): ComponentDescription | undefined {
  const components = componentsOf(context.props)
  if (!isComponentName(name)) return components.find((component) => component.name === name)
  const loose = (text: string) => text.replaceAll('_', '').toLowerCase()
  return (
    components.find((component) => component.name === name) ??
    components.find((component) => loose(component.name) === loose(name))
  )
}

/** Whether the host draws a tag itself, or gives its content. That wins over any view of ours. */
export function isDrawnByHost(name: string, context: Pick<ViewContext, 'props'>): boolean {
  const description = descriptionOf(name, context)
  return !!description?.view || description?.content !== undefined
}
