import { calloutLabels } from './callout/labels.ts'
import { codeBlockLabels } from './code-block/labels.ts'
import { codeTabsLabels } from './code-tabs/labels.ts'
import { commentLabels } from './comment/labels.ts'
import { componentLabels } from './component/labels.ts'
import { embedLabels } from './embed/labels.ts'
import { emojiLabels } from './emoji/labels.ts'
import { esmLabels } from './esm/labels.ts'
import { expressionLabels } from './expression/labels.ts'
import { figureLabels } from './figure/labels.ts'
import { footnoteLabels } from './footnote/labels.ts'
import { frontMatterLabels } from './front-matter/labels.ts'
import { glossaryLabels } from './glossary/labels.ts'
import { htmlBlockLabels } from './html-block/labels.ts'
import { htmlLabels } from './html/labels.ts'
import { imageLabels } from './image/labels.ts'
import { inlineTagLabels } from './inline-tag/labels.ts'
import { linkLabels } from './link/labels.ts'
import { listLabels } from './list/labels.ts'
import { magicBlockLabels } from './magic-block/labels.ts'
import { rawLabels } from './raw/labels.ts'
import { readmeComponentsLabels } from './readme-components/labels.ts'
import { recipeStepLabels } from './recipe-step/labels.ts'
import { strikethroughLabels } from './strikethrough/labels.ts'
import { tableLabels } from './table/labels.ts'
import { variableLabels } from './variable/labels.ts'

/** The strings of the built-in features. */
export const featureLabels = {
  // CommonMark's basic blocks and marks.
  paragraph: 'Text',
  heading: (level: number): string => `Heading ${level}`,
  blockquote: 'Quote',
  insertDivider: 'Divider',
  bold: 'Bold',
  italic: 'Italic',
  inlineCode: 'Inline code',

  // What several features share.
  insertGroupText: 'Basic blocks',
  insertGroupCode: 'Code',
  insertGroupMedia: 'Tables and media',
  insertGroupInline: 'In a sentence',
  insertGroupAdvanced: 'Advanced',
  askAddress: 'Address',
  askTitle: 'Title',
  nothingFound: 'Nothing found',
  settingsOf: (name: string): string => `${name} settings`,
  settingsEdit: 'Edit',
  settingsDelete: 'Delete',
  sourceShow: 'Source',
  partAdd: (name: string): string => `Add ${name.toLowerCase()}`,
  partRemove: (name: string): string => `Remove ${name.toLowerCase()}`,
  partMoveBack: 'Move earlier',
  partMoveOn: 'Move later',
  partTitle: 'Title',
  partUntitled: 'Untitled',
  alignLeft: 'Align left',
  alignCenter: 'Align center',
  alignRight: 'Align right',
  pickValue: (field: string): string => `Choose ${field}`,
  chipUse: (name: string): string => `Use “${name}”`,

  ...calloutLabels,
  ...codeBlockLabels,
  ...codeTabsLabels,
  ...commentLabels,
  ...componentLabels,
  ...embedLabels,
  ...emojiLabels,
  ...esmLabels,
  ...expressionLabels,
  ...figureLabels,
  ...footnoteLabels,
  ...frontMatterLabels,
  ...glossaryLabels,
  ...htmlBlockLabels,
  ...htmlLabels,
  ...imageLabels,
  ...inlineTagLabels,
  ...linkLabels,
  ...listLabels,
  ...magicBlockLabels,
  ...rawLabels,
  ...readmeComponentsLabels,
  ...recipeStepLabels,
  ...strikethroughLabels,
  ...tableLabels,
  ...variableLabels,
}

/** Those strings, or the host's replacements. */
export type FeatureLabels = typeof featureLabels

/** The features' strings as an editor shows them. */
export const labelsOf = ({ labels }: { labels: object }): FeatureLabels => labels as FeatureLabels
