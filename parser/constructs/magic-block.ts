import type { RootContent } from 'mdast'
import { BLANK_LINE, dedent } from '../lines.ts'
import { magicFrameAt } from '../lookahead/magic-frame.ts'
import { readMagicBlock } from '../magic/read.ts'
import type { RawReason } from '../nodes.ts'
import { span } from '../position.ts'
import type { Reading } from '../reading.ts'
import type { Scanned } from './scanned.ts'

function read(reading: Reading, indent: number): RootContent[] {
  const { text } = reading
  const frame = magicFrameAt(reading.lookahead, 0)
  const result: RootContent | RawReason = frame ? readMagicBlock(reading, frame) : 'invalid-json'
  if (typeof result !== 'string') return [result]
  return [
    { type: 'raw', reason: result, value: dedent(text.trimEnd(), indent), position: span(0, text.trimEnd().length) },
  ]
}

/** A magic block that starts a line. */
export const magicBlockFlow: Scanned = {
  name: 'magicBlock',
  starts: '[',
  scan({ lookahead, from, interrupts, lazy }) {
    const to = magicFrameAt(lookahead, from)?.to
    // Unindented directly under a list item it belongs to the item, so it is left to go on that item's paragraph.
    return interrupts && lazy && !BLANK_LINE.test(lookahead.text.slice(from, to ?? from)) ? undefined : to
  },
  read,
}

/** A magic block in a paragraph, which a transform then splits round it. */
export const magicBlockText: Scanned = {
  name: 'inlineMagicBlock',
  starts: '[',
  scan: ({ lookahead, from }) => magicFrameAt(lookahead, from)?.to,
  read,
}
