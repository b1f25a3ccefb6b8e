import type { InputRule, PasteRule } from '@tiptap/core'
import { Bold as BaseBold } from '@tiptap/extension-bold'
import { Italic as BaseItalic } from '@tiptap/extension-italic'
import { isElement } from '../../parser/props.ts'
import type { MarkMapping } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'

/** Turns off TipTap's input and paste rules, which differ from Markdown. The kit uses the parser for both instead. */
export const NO_RULES = { addInputRules: (): InputRule[] => [], addPasteRules: (): PasteRule[] => [] }

/**
 * The mapping of a mark that has both a Markdown form and HTML tags. The mark cannot store attributes, so a tag that
 * has any is left to `htmlElement`.
 */
export function emphasisMapping(type: 'strong' | 'emphasis' | 'delete', tags: string[]): MarkMapping {
  return {
    from: [type, ...tags.map((tag) => `<${tag}>`)],
    tag: tags[0],
    read: (node) => (isElement(node) && node.attributes.length ? undefined : {}),
    write: (_, children) => ({ type, children }),
  }
}

/** `**bold**`, `<strong>` or `<b>`. */
const Bold = BaseBold.extend({
  ...NO_RULES,
  // TipTap also binds `Mod-B`, which is Mod-Shift-B.
  addKeyboardShortcuts: () => ({ 'Mod-b': ({ editor }) => editor.commands.toggleBold() }),
  mdast: emphasisMapping('strong', ['strong', 'b']),
})

/** `*italic*`, `<em>` or `<i>`. */
const Italic = BaseItalic.extend({
  ...NO_RULES,
  addKeyboardShortcuts: () => ({ 'Mod-i': ({ editor }) => editor.commands.toggleItalic() }),
  mdast: emphasisMapping('emphasis', ['em', 'i']),
})

/** Bold and italic text. */
export const emphasis: Syntax = {
  name: 'emphasis',
  extensions: [Bold, Italic],
}
