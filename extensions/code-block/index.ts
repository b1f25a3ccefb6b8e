import type { Syntax } from '../../schema/syntax.ts'
import { CodeBlock } from './node.ts'

/** Blocks of code. */
export const codeBlock: Syntax = {
  name: 'codeBlock',
  extensions: [CodeBlock],
}
