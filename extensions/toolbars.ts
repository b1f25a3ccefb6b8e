import { blockquoteToolbar } from './blockquote/toolbar.ts'
import { calloutBlockType, calloutToolbar } from './callout/toolbar.ts'
import { codeBlockToolbar } from './code-block/toolbar.ts'
import { codeToolbar } from './code/toolbar.ts'
import { emphasisToolbar } from './emphasis/toolbar.ts'
import { headingToolbar } from './heading/toolbar.ts'
import { imageToolbar } from './image/toolbar.ts'
import { linkToolbar } from './link/toolbar.ts'
import { listToolbar } from './list/toolbar.ts'
import type { FeatureMenus } from './menu-context.ts'
import { paragraphToolbar } from './paragraph/toolbar.ts'
import { strikethroughToolbar } from './strikethrough/toolbar.ts'
import { tableToolbar } from './table/toolbar.ts'

/** What each feature adds to the toolbar and to "Turn into", in the order in which they show it. */
export const TOOLBARS: [feature: string, menus: FeatureMenus][] = [
  ['paragraph', paragraphToolbar],
  ['heading', headingToolbar],
  ['emphasis', emphasisToolbar],
  ['strikethrough', strikethroughToolbar],
  ['code', codeToolbar],
  ['link', linkToolbar],
  ['list', listToolbar],
  ['image', imageToolbar],
  ['table', tableToolbar],
  ['blockquote', blockquoteToolbar],
  ['callout', calloutBlockType],
  ['codeBlock', codeBlockToolbar],
  ['callout', calloutToolbar],
]
