import type { SyntaxNodeView, SyntaxViews } from '../schema/syntax.ts'
import { Deferred } from '../util/deferred.ts'
import { calloutViews } from './callout/editor.ts'
import { codeBlockViews } from './code-block/editor.ts'
import { emojiNames } from './emoji/names.ts'
import { figureViews } from './figure/editor.ts'
import { frontMatterViews } from './front-matter/editor.ts'
import { imageViews } from './image/editor.ts'
import { linkViews } from './link/editor.ts'
import { listViews } from './list/editor.ts'
import { tableViews } from './table/editor.ts'
import { variableViews } from './variable/editor.ts'

// Views need the DOM, so they are listed apart from the features, and only the editor imports this file.

/** The views that most pages need, which are in the first load. */
const FIRST_VIEWS: Record<string, SyntaxViews> = {
  callout: calloutViews,
  codeBlock: codeBlockViews,
  figure: figureViews,
  frontMatter: frontMatterViews,
  image: imageViews,
  link: linkViews,
  list: listViews,
  table: tableViews,
  variable: variableViews,
}

/** The other views. */
export const lateViews = new Deferred(async () => (await import('./late-views.ts')).LATE_VIEWS)

/** The nodes that those draw. */
export const LATE_NODES =
  `codeTabs component embed emoji esm expression footnoteDefinition footnoteReference glossaryTerm html
  htmlBlock htmlComment inlineComponent jsxComment magicBlock rawBlock rawInline`.split(/\s+/)

/** The data that the parser does without at first. */
export const lateData: Deferred<unknown> = emojiNames

/** What draws each feature so far, by the feature's name. Of two views that take a node, the later counts. */
export const featureViews = (): Record<string, SyntaxViews> => ({ ...FIRST_VIEWS, ...lateViews.value })

/** The node views of those. */
export const builtInViews = (): SyntaxNodeView[] => Object.values(featureViews()).flatMap(({ views = [] }) => views)
