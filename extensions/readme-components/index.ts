import type { Syntax } from '../../schema/syntax.ts'
import { Component } from './node.ts'

/** The components that ReadMe has built in, such as `<Accordion>`. They are parsed and saved as any component is. */
export const readmeComponents: Syntax = { name: 'readmeComponents', extensions: [Component] }
