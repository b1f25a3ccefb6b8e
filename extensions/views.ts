import type { SyntaxNodeView, SyntaxViews } from '../schema/syntax.ts'
import { calloutViews } from './callout/editor.ts'
import { codeBlockViews } from './code-block/editor.ts'
import { codeTabsViews } from './code-tabs/editor.ts'
import { commentViews } from './comment/editor.ts'
import { componentViews } from './component/editor.ts'
import { embedViews } from './embed/editor.ts'
import { emojiViews } from './emoji/editor.ts'
import { esmViews } from './esm/editor.ts'
import { expressionViews } from './expression/editor.ts'
import { figureViews } from './figure/editor.ts'
import { footnoteViews } from './footnote/editor.ts'
import { frontMatterViews } from './front-matter/editor.ts'
import { glossaryViews } from './glossary/editor.ts'
import { htmlBlockViews } from './html-block/editor.ts'
import { htmlViews } from './html/editor.ts'
import { imageViews } from './image/editor.ts'
import { linkViews } from './link/editor.ts'
import { listViews } from './list/editor.ts'
import { magicBlockViews } from './magic-block/editor.ts'
import { mdxTabsViews } from './mdx-tabs/editor.ts'
import { rawViews } from './raw/editor.ts'
import { readmeComponentsViews } from './readme-components/editor.ts'
import { tableViews } from './table/editor.ts'
import { variableViews } from './variable/editor.ts'

// Views need the DOM, so they are listed apart from the features, and only the editor imports this file.

/** What draws each feature, by the feature's name. Of two views that take a node, the later counts. */
export const FEATURE_VIEWS: Record<string, SyntaxViews> = {
  callout: calloutViews,
  codeBlock: codeBlockViews,
  codeTabs: codeTabsViews,
  comment: commentViews,
  component: componentViews,
  embed: embedViews,
  emoji: emojiViews,
  esm: esmViews,
  expression: expressionViews,
  figure: figureViews,
  footnote: footnoteViews,
  frontMatter: frontMatterViews,
  glossary: glossaryViews,
  html: htmlViews,
  htmlBlock: htmlBlockViews,
  image: imageViews,
  link: linkViews,
  list: listViews,
  magicBlock: magicBlockViews,
  mdxTabs: mdxTabsViews,
  raw: rawViews,
  readmeComponents: readmeComponentsViews,
  table: tableViews,
  variable: variableViews,
}

/** The node views of all features. */
export const BUILT_IN_VIEWS: SyntaxNodeView[] = Object.values(FEATURE_VIEWS).flatMap(({ views = [] }) => views)
