import type { SyntaxViews } from '../schema/syntax.ts'
import { codeTabsViews } from './code-tabs/editor.ts'
import { commentViews } from './comment/editor.ts'
import { componentViews } from './component/editor.ts'
import { embedViews } from './embed/editor.ts'
import { emojiViews } from './emoji/editor.ts'
import { esmViews } from './esm/editor.ts'
import { expressionViews } from './expression/editor.ts'
import { footnoteViews } from './footnote/editor.ts'
import { glossaryViews } from './glossary/editor.ts'
import { htmlViews } from './html/editor.ts'
import { htmlBlockViews } from './html-block/editor.ts'
import { magicBlockViews } from './magic-block/editor.ts'
import { mdxTabsViews } from './mdx-tabs/editor.ts'
import { rawViews } from './raw/editor.ts'
import { readmeComponentsViews } from './readme-components/editor.ts'
import { recipeStepViews } from './recipe-step/editor.ts'

/** The views that many pages do without, by their feature's name. They arrive too late for `links` or `viewPlugins`. */
export const LATE_VIEWS: Record<string, Pick<SyntaxViews, 'views' | 'redrawOn'>> = {
  codeTabs: codeTabsViews,
  comment: commentViews,
  component: componentViews,
  embed: embedViews,
  emoji: emojiViews,
  esm: esmViews,
  expression: expressionViews,
  footnote: footnoteViews,
  glossary: glossaryViews,
  html: htmlViews,
  htmlBlock: htmlBlockViews,
  magicBlock: magicBlockViews,
  mdxTabs: mdxTabsViews,
  raw: rawViews,
  readmeComponents: readmeComponentsViews,
  recipeStep: recipeStepViews,
}
