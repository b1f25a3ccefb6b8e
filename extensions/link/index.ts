import type { Syntax } from '../../schema/syntax.ts'
import { Definition } from './definition.ts'
import { Link } from './mark.ts'
import { References } from './references.ts'

/** Links and their definitions. */
export const link: Syntax = { name: 'link', extensions: [Definition, Link, References] }
