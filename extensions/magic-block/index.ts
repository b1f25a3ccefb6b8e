import type { Syntax } from '../../schema/syntax.ts'
import { MagicBlock } from './node.ts'
import { parseMagicBlocks } from './parse.ts'
import { writeMagicJson } from './write-json.ts'

/** ReadMe's legacy `[block:type]`, with JSON between its markers. */
export const magicBlock: Syntax = {
  name: 'magicBlock',
  parse: parseMagicBlocks,
  extensions: [MagicBlock],
  write: { escapes: { onRetry: [{ pattern: /\[(?=\/?block)/g }] }, json: writeMagicJson },
}
