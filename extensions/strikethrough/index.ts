import { Strike as BaseStrike } from '@tiptap/extension-strike'
import { gfmStrikethroughFromMarkdown, gfmStrikethroughToMarkdown } from 'mdast-util-gfm-strikethrough'
import { gfmStrikethrough } from 'micromark-extension-gfm-strikethrough'
import type { Syntax } from '../../schema/syntax.ts'
import { emphasisMapping, NO_RULES } from '../emphasis/index.ts'

/** `~~struck~~`, `<del>` or `<s>`. */
const Strike = BaseStrike.extend({ ...NO_RULES, mdast: emphasisMapping('delete', ['del', 's']) })

/** GFM's `~~struck~~` text. */
export const strikethrough: Syntax = {
  name: 'strikethrough',
  micromark: gfmStrikethrough(),
  fromMarkdown: gfmStrikethroughFromMarkdown(),
  extensions: [Strike],
  toMarkdown: gfmStrikethroughToMarkdown(),
}
