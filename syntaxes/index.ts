export type { Syntax, SyntaxCanvas, SyntaxField, SyntaxLink, SyntaxNodeView, SyntaxView } from '../schema/syntax.ts'
export type {
  SyntaxBlockType,
  SyntaxButton,
  SyntaxChoice,
  SyntaxCompletion,
  SyntaxPicker,
  SyntaxRawMode,
} from '../schema/syntax-menus.ts'
export type { Html, HtmlContext, NodeHtml } from '../schema/static-html.ts'
export type { ViewContext, ViewForm, ViewHandle, ViewParts } from '../schema/view.ts'
export { type BibliographyEntry, citations, type CitationsOptions } from './citations/citations.ts'
export { directives } from './directives/directives.ts'
export { math, type MathOptions } from './math/math.ts'
export { obsidian, type ObsidianOptions } from './obsidian/obsidian.ts'
export { references, type ReferencesOptions } from './references/references.ts'
export { type TagRule, tags, type TagsOptions } from './tags/tags.ts'
export type { WikiLinksOptions } from './wiki/options.ts'
export { wikiLinks } from './wiki/wiki-links.ts'
export { wikiRefs, type WikiRefsOptions } from './wiki/wiki-refs.ts'
