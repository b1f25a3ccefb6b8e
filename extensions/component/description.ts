import type { ComponentType, ReactNode } from 'react'
import type { Props } from '../../parser/props.ts'
import { isComponentName } from '../../parser/tag-names.ts'
import type { ViewContext } from '../../schema/view.ts'
import type { ComponentDefinition, PropDescription } from './definition.ts'

export type { PropDescription }

/** What the view of a component is given. Expressions arrive as text and are never run. */
export interface ComponentViewProps {
  props: Props
  /** The editable content. A component that has children must render it once. */
  children?: ReactNode
}

/** A component that the project defines, or a piece of reusable content. */
export interface ComponentDescription extends ComponentDefinition {
  /** Draws it in the page. */
  view?: ComponentType<ComponentViewProps>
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
