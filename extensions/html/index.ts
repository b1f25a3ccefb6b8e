import type { Syntax } from '../../schema/syntax.ts'
import { Html, InlineHtml } from './node.ts'
import { readGfmHtml } from './parse.ts'

/** HTML that is kept as it stands. */
export const html: Syntax = { name: 'html', extensions: [Html, InlineHtml] }

/** The same for a dialect in which CommonMark's rules find the HTML. What of it can be shown richly is read further. */
export const commonMarkHtml: Syntax = { ...html, parse: { refine: readGfmHtml } }
