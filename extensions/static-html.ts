import type { StaticHtml } from '../schema/static-html.ts'
import { calloutHtml } from './callout/static.ts'
import { codeBlockHtml } from './code-block/static.ts'
import { codeTabsHtml } from './code-tabs/static.ts'
import { componentHtml } from './component/static.ts'
import { embedHtml } from './embed/static.ts'
import { emojiHtml } from './emoji/static.ts'
import { footnoteHtml } from './footnote/static.ts'
import { frontMatterHtml } from './front-matter/static.ts'
import { glossaryHtml } from './glossary/static.ts'
import { htmlHtml } from './html/static.ts'
import { imageHtml } from './image/static.ts'
import { linkHtml } from './link/static.ts'
import { listHtml } from './list/static.ts'
import { magicBlockHtml } from './magic-block/static.ts'
import { mdxTabsHtml } from './mdx-tabs/static.ts'
import { readmeComponentsHtml } from './readme-components/static.ts'
import { recipeStepHtml } from './recipe-step/static.ts'
import { tableHtml } from './table/static.ts'
import { variableHtml } from './variable/static.ts'
import { sourceBlock, writerOnly } from './view-helpers/static.ts'

/**
 * What a reader sees of each feature that has views, with no DOM, by the feature's name. Of two that take a node, the
 * later counts. Only `readme-editor/html` imports this file.
 */
export const FEATURE_HTML: Record<string, StaticHtml> = {
  callout: calloutHtml,
  codeBlock: codeBlockHtml,
  codeTabs: codeTabsHtml,
  comment: {
    nodes: {
      htmlComment: writerOnly,
      inlineHtmlComment: writerOnly,
      jsxComment: writerOnly,
      inlineJsxComment: writerOnly,
    },
  },
  component: componentHtml,
  embed: embedHtml,
  emoji: emojiHtml,
  esm: { nodes: { esm: writerOnly } },
  expression: { nodes: { expression: sourceBlock } },
  figure: { nodes: { caption: (_, content) => ['figcaption', { class: 'rme-body' }, ...content] } },
  footnote: footnoteHtml,
  frontMatter: frontMatterHtml,
  glossary: glossaryHtml,
  html: htmlHtml,
  image: imageHtml,
  link: linkHtml,
  list: listHtml,
  magicBlock: magicBlockHtml,
  mdxTabs: mdxTabsHtml,
  raw: { nodes: { rawBlock: sourceBlock } },
  readmeComponents: readmeComponentsHtml,
  recipeStep: recipeStepHtml,
  table: tableHtml,
  variable: variableHtml,
}
