import type { Rule } from '../parser/diagnostics/rule.ts'
import type { Dialect } from '../schema/language.ts'
import { calloutRules } from './callout/check.ts'
import { codeBlockRules } from './code-block/check.ts'
import { commentRules } from './comment/check.ts'
import { attributeRules } from './component/check-attributes.ts'
import { referenceRules } from './component/check-references.ts'
import { tagRules } from './component/check-tags.ts'
import { componentRules } from './component/check.ts'
import { embedRules } from './embed/check.ts'
import { emojiRules } from './emoji/check.ts'
import { esmRules } from './esm/check.ts'
import { expressionRules } from './expression/check.ts'
import { footnoteRules } from './footnote/check.ts'
import { frontMatterRules } from './front-matter/check.ts'
import { glossaryRules } from './glossary/check.ts'
import { htmlBlockRules } from './html-block/check.ts'
import { htmlRules } from './html/check.ts'
import { rewriteRules } from './lenient/check-rewrites.ts'
import { proseRules } from './lenient/check.ts'
import { fragmentRules } from './link/check.ts'
import { magicFieldRules } from './magic-block/check-fields.ts'
import { magicFrameRules } from './magic-block/check.ts'
import { pageLinkRules } from './page-link/check.ts'
import { rawRules } from './raw/check.ts'
import { tagTableRules } from './table/check-tags.ts'
import { pipeTableRules } from './table/check.ts'
import { variableRules } from './variable/check.ts'

// The rules are not needed to show or save a page, so they are listed apart from the features and load on first use.

const COMMON = [rawRules, codeBlockRules, pipeTableRules, frontMatterRules, footnoteRules]

/** The diagnostics of each dialect's features. */
export const CHECKS: Record<Dialect, readonly Rule[]> = {
  // Sites that show GFM differ in whether the case of a heading's id counts.
  gfm: [...COMMON, fragmentRules({ ignoresCase: true }), htmlRules].flat(),
  mdx: [...COMMON, fragmentRules({ ignoresCase: false })].flat(),
  readme: [
    ...COMMON,
    fragmentRules({ ignoresCase: false }),
    tagRules,
    commentRules,
    componentRules,
    attributeRules,
    referenceRules,
    magicFrameRules,
    magicFieldRules,
    calloutRules,
    embedRules,
    tagTableRules,
    pageLinkRules,
    variableRules,
    glossaryRules,
    expressionRules,
    esmRules,
    emojiRules,
    proseRules,
    rewriteRules,
    htmlBlockRules,
  ].flat(),
}
