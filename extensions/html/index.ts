import type { Syntax } from '../../schema/syntax.ts'
import { Html, InlineHtml } from './node.ts'
import { readGfmHtml } from './parse.ts'

/** HTML that is kept verbatim. */
export const html: Syntax = { name: 'html', extensions: [Html, InlineHtml] }

/**
 * `html` for a dialect that parses HTML by CommonMark's rules. The parts that rich mode can show are parsed further.
 */
export const commonMarkHtml: Syntax = { ...html, parse: { refine: readGfmHtml } }
