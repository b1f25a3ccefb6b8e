import { Document } from '@tiptap/extension-document'
import type { Syntax } from '../../schema/syntax.ts'
import { Caret } from '../keys/caret.ts'
import { BlockKeys } from '../keys/keys.ts'
import { NativeKeys } from '../keys/native-keys.ts'
import { Retyping } from '../keys/retyping.ts'
import { SelectAll } from '../keys/select-all.ts'
import { ShiftedKeys } from '../keys/shifted-keys.ts'
import { BlockCommands } from './block-commands.ts'

/**
 * The page itself, and the keys and commands that work in any block. It is listed first, so that a node's own keys run
 * before these.
 *
 * @param content What a page holds, as a ProseMirror content expression.
 */
export function editing(content: string): Syntax {
  return {
    name: 'editing',
    extensions: [
      BlockKeys,
      BlockCommands,
      Caret,
      NativeKeys,
      SelectAll,
      ShiftedKeys,
      Retyping,
      Document.extend({ content }),
    ],
  }
}
