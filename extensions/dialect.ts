import type { AnyExtension } from '@tiptap/core'
import { Text } from '@tiptap/extension-text'
import type { Dialect } from '../parser/nodes.ts'
import { Blockquote } from './blocks/blockquote.ts'
import { Callout } from './blocks/callout/callout.ts'
import { CodeBlock } from './blocks/code/code-block.ts'
import { CodeTabs } from './blocks/code/code-tabs.ts'
import { Component } from './blocks/component/component.ts'
import { Definition } from './blocks/definition.ts'
import { Document } from './blocks/document.ts'
import { FootnoteDefinition } from './blocks/footnote/footnote-definition.ts'
import { Heading } from './blocks/heading.ts'
import { HorizontalRule } from './blocks/horizontal-rule.ts'
import { MagicBlock } from './blocks/magic/magic-block.ts'
import { Paragraph } from './blocks/paragraph.ts'
import { BlockCommands } from './editing/block-commands.ts'
import { HardBreak, SoftBreak } from './inline/breaks.ts'
import { Emoji } from './inline/emoji.ts'
import { FootnoteReference } from './inline/footnote-reference.ts'
import { GlossaryTerm } from './inline/glossary-term.ts'
import { InlineComponent } from './inline/inline-component.ts'
import { Variable } from './inline/variable.ts'
import { Caret } from './keys/caret.ts'
import { BlockKeys } from './keys/keys.ts'
import { NativeKeys } from './keys/native-keys.ts'
import { SelectAll } from './keys/select-all.ts'
import { ShiftedKeys } from './keys/shifted-keys.ts'
import { BulletList, ListItem, OrderedList, TaskItem, TaskList } from './lists/lists.ts'
import { HtmlComment, InlineHtmlComment, InlineJsxComment, JsxComment } from './literals/comments.ts'
import { FrontMatter } from './literals/front-matter.ts'
import { Html, HtmlBlock, InlineHtml } from './literals/html.ts'
import { Esm, Expression, InlineExpression } from './literals/javascript.ts'
import { RawBlock, RawInline } from './literals/raw.ts'
import { Mappings } from './mapping.ts'
import { Code } from './marks/code.ts'
import { Bold, Italic, Strike } from './marks/emphasis.ts'
import { HtmlElement } from './marks/html-element.ts'
import { Link } from './marks/link.ts'
import { Retyping } from './marks/retyping.ts'
import { Embed } from './media/embed.ts'
import { Caption, Figure, FigureImage } from './media/figure.ts'
import { Image } from './media/image.ts'
import { Table, TableCell, TableHeader, TableRow } from './tables/table.ts'

const EDITING = [BlockKeys, BlockCommands, Caret, NativeKeys, SelectAll, ShiftedKeys, Retyping]
const BLOCKS = [Paragraph, Heading, Blockquote, HorizontalRule, CodeBlock, Definition, FootnoteDefinition]
const LISTS = [BulletList, OrderedList, TaskList, ListItem, TaskItem]
const LITERALS = [FrontMatter, Html, InlineHtml, HtmlComment, InlineHtmlComment, RawBlock, RawInline]
const INLINE = [Text, HardBreak, Image, FootnoteReference, InlineComponent]
const MARKS = [Link, Bold, Italic, Strike, HtmlElement, Code]

const README_BLOCKS = [Callout, CodeTabs, Embed, Figure, FigureImage, Caption, MagicBlock, Component]
const README_LITERALS = [JsxComment, InlineJsxComment, HtmlBlock, Esm, Expression, InlineExpression]
const README_INLINE = [Variable, GlossaryTerm, Emoji]

/** The extensions that make a dialect's schema, which has only what that dialect can save. */
export function dialectExtensions(dialect: Dialect): AnyExtension[] {
  const common = [
    Mappings,
    ...EDITING,
    dialect === 'readme' ? Document.extend({ content: 'frontMatter? (block | esm)+' }) : Document,
    ...BLOCKS,
    ...LISTS,
    ...LITERALS,
    ...INLINE,
    SoftBreak.configure({ dialect }),
    ...MARKS,
  ]
  const cells = [TableCell, TableHeader]
  if (dialect === 'gfm')
    return [...common, Table, TableRow, ...cells.map((cell) => cell.extend({ content: 'paragraph' }))]
  return [...common, Table, TableRow, ...cells, ...README_BLOCKS, ...README_LITERALS, ...README_INLINE]
}
