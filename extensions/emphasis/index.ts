import type { InputRule, PasteRule } from '@tiptap/core'
import { Bold as BaseBold } from '@tiptap/extension-bold'
import { Italic as BaseItalic } from '@tiptap/extension-italic'
import { isElement } from '../../parser/props.ts'
import type { MarkMapping } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'

/** TipTap's rules are not Markdown's. The kit reads what is typed and pasted with the parser. */
export const NO_RULES = { addInputRules: (): InputRule[] => [], addPasteRules: (): PasteRule[] => [] }

/** A tag with attributes says more than the mark does, so it is left to `htmlElement`. */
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
