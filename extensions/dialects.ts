import { getExtensionField } from '@tiptap/core'
import type { Dialect } from '../schema/language.ts'
import type { NodeMapping } from '../schema/mapping.ts'
import type { Syntax } from '../schema/syntax.ts'
import { admonition } from './admonition/index.ts'
import { autolink } from './autolink/index.ts'
import { blockquote } from './blockquote/index.ts'
import { callout } from './callout/index.ts'
import { codeBlock } from './code-block/index.ts'
import { codeTabs } from './code-tabs/index.ts'
import { code } from './code/index.ts'
import { comment, htmlComment } from './comment/index.ts'
import { component, jsxComponent } from './component/index.ts'
import { editing } from './editing/index.ts'
import { embed } from './embed/index.ts'
import { emoji } from './emoji/index.ts'
import { emphasis } from './emphasis/index.ts'
import { esm } from './esm/index.ts'
import { expression } from './expression/index.ts'
import { fenceMeta } from './fence-meta/index.ts'
import { figure } from './figure/index.ts'
import { footnote } from './footnote/index.ts'
import { frontMatter } from './front-matter/index.ts'
import { glossary } from './glossary/index.ts'
import { headingId } from './heading-id/index.ts'
import { heading } from './heading/index.ts'
import { horizontalRule } from './horizontal-rule/index.ts'
import { htmlBlock } from './html-block/index.ts'
import { commonMarkHtml, html } from './html/index.ts'
import { image } from './image/index.ts'
import { inlineTag } from './inline-tag/index.ts'
import { lenient } from './lenient/index.ts'
import { lineBreak } from './line-break/index.ts'
import { link } from './link/index.ts'
import { emptyTask, list } from './list/index.ts'
import { magicBlock } from './magic-block/index.ts'
import { mdxTabs } from './mdx-tabs/index.ts'
import { pageLink } from './page-link/index.ts'
import { paragraph } from './paragraph/index.ts'
import { raw } from './raw/index.ts'
import { readmeComponents } from './readme-components/index.ts'
import { recipeStep } from './recipe-step/index.ts'
import { strikethrough } from './strikethrough/index.ts'
import { htmlTable, pipeTable, table } from './table/index.ts'
import { variable } from './variable/index.ts'

/** Outside ReadMe `<Image>`, `<Table>` and their like are a project's own components, so no mapping may claim them. */
function withoutBuiltInTags(syntax: Syntax): Syntax {
  const extensions = syntax.extensions?.map((extension) => {
    const mdast = getExtensionField<NodeMapping | undefined>(extension, 'mdast')
    const from = mdast?.from.filter((key) => !/^<[A-Z]/.test(key))
    return from?.length === mdast?.from.length ? extension : extension.extend({ mdast: { ...mdast, from } })
  })
  return { ...syntax, extensions }
}

const BLOCKS = [paragraph, heading, blockquote, horizontalRule, codeBlock, footnote, list, frontMatter, raw]
const INLINE = [image, autolink, emphasis, strikethrough, inlineTag, code]

/**
 * The features of each dialect. Their order counts: of two that claim the same text or key the later wins, transforms
 * run from first to last, and marks nest in this order.
 */
export const DIALECTS: Record<Dialect, readonly Syntax[]> = {
  gfm: [
    editing('frontMatter? block+'),
    ...BLOCKS,
    link,
    lineBreak({ showsAsSpace: true }),
    ...INLINE,
    commonMarkHtml,
    htmlComment,
    pipeTable,
  ].map(withoutBuiltInTags),
  readme: [
    editing('frontMatter? (block | esm)+'),
    ...BLOCKS,
    link,
    lineBreak({ showsAsSpace: false }),
    ...INLINE,
    html,
    table,
    emptyTask,
    lenient,
    callout,
    component,
    readmeComponents,
    embed,
    figure,
    magicBlock,
    codeTabs,
    htmlBlock,
    pageLink,
    esm,
    expression,
    comment,
    recipeStep,
    variable,
    glossary,
    emoji,
  ],
  mdx: [
    editing('frontMatter? (block | esm)+'),
    ...BLOCKS,
    link,
    lineBreak({ showsAsSpace: true }),
    ...INLINE,
    html,
    htmlTable,
    emptyTask,
    headingId,
    fenceMeta,
    admonition,
    jsxComponent,
    mdxTabs,
    esm,
    expression,
    comment,
  ].map(withoutBuiltInTags),
}
