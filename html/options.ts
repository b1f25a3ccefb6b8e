import type { ComponentDescription } from '../extensions/component/description.ts'
import type { GlossaryEntry } from '../extensions/glossary/description.ts'
import type { FeatureLabels } from '../extensions/labels.ts'
import type { VariableDescription } from '../extensions/variable/description.ts'
import type { Options } from '../schema/language.ts'

/** The options of `toHtml`. All but `idPrefix` are props of `<ReadmeEditor/>` too, and mean the same. */
export interface HtmlOptions extends Options {
  variables?: VariableDescription[]
  glossary?: GlossaryEntry[]
  components?: ComponentDescription[]
  header?: boolean
  labels?: Partial<FeatureLabels> & { syntaxWords?(words: string): string }
  resolveImageUrl?(src: string): string
  /** Called when a syntax or a callback throws. Its node is then rendered plainly. @default console.error */
  onError?(error: Error): void
  /**
   * Gives headings and footnotes ids that start with this, and points the page's `#links` at them. Without it no id from
   * a page is used, since it could clash with one of the host's.
   */
  idPrefix?: string
}
