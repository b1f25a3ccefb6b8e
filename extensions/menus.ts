import { blockquoteMenu } from './blockquote/menu.ts'
import { calloutMenu } from './callout/menu.ts'
import { codeBlockMenu, diagramMenu } from './code-block/menu.ts'
import { codeTabsMenu } from './code-tabs/menu.ts'
import { commentMenu } from './comment/menu.ts'
import { componentMenu } from './component/menu.ts'
import { embedMenu } from './embed/menu.ts'
import { emojiMenu } from './emoji/menu.ts'
import { esmMenu } from './esm/menu.ts'
import { expressionMenu } from './expression/menu.ts'
import { footnoteMenu } from './footnote/menu.ts'
import { frontMatterMenu } from './front-matter/menu.ts'
import { glossaryMenu } from './glossary/menu.ts'
import { headingMenu } from './heading/menu.ts'
import { horizontalRuleMenu } from './horizontal-rule/menu.ts'
import { htmlMenu } from './html/menu.ts'
import { imageMenu } from './image/menu.ts'
import { inlineTagMenu } from './inline-tag/menu.ts'
import { linkMenu } from './link/menu.ts'
import { listMenu } from './list/menu.ts'
import { magicBlockMenu } from './magic-block/menu.ts'
import { mdxTabsMenu } from './mdx-tabs/menu.ts'
import type { FeatureMenus } from './menu-context.ts'
import { paragraphMenu } from './paragraph/menu.ts'
import { postmanMenu, readmeComponentsMenu } from './readme-components/menu.ts'
import { recipeStepMenu } from './recipe-step/menu.ts'
import { tableMenu } from './table/menu.ts'
import { variableMenu } from './variable/menu.ts'

// These load on first use. What the first screen shows is listed in toolbars.ts.

/** What each feature adds to the `/` and More menus, the pickers and raw mode, in the order in which menus show it. */
export const MENUS: [feature: string, menus: FeatureMenus][] = [
  ['paragraph', paragraphMenu],
  ['heading', headingMenu],
  ['list', listMenu],
  ['blockquote', blockquoteMenu],
  ['horizontalRule', horizontalRuleMenu],
  ['callout', calloutMenu],
  ['codeBlock', codeBlockMenu],
  ['codeTabs', codeTabsMenu],
  ['codeBlock', diagramMenu],
  ['recipeStep', recipeStepMenu],
  ['table', tableMenu],
  ['image', imageMenu],
  ['embed', embedMenu],
  ['readmeComponents', readmeComponentsMenu],
  ['mdxTabs', mdxTabsMenu],
  ['html', htmlMenu],
  ['comment', commentMenu],
  ['component', componentMenu],
  ['readmeComponents', postmanMenu],
  ['expression', expressionMenu],
  ['esm', esmMenu],
  ['link', linkMenu],
  // Any text can hold an emoji, also in a language that has no shortcodes for them.
  ['paragraph', emojiMenu],
  ['variable', variableMenu],
  ['glossary', glossaryMenu],
  ['footnote', footnoteMenu],
  ['frontMatter', frontMatterMenu],
  ['inlineTag', inlineTagMenu],
  ['magicBlock', magicBlockMenu],
]
