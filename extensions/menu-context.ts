import type { Editor } from '@tiptap/core'
import type { SyntaxMenus } from '../schema/syntax-menus.ts'
import type { ComponentDescription } from './component/description.ts'
import type { GlossaryEntry } from './glossary/description.ts'
import type { FeatureLabels } from './labels.ts'
import type { VariableDescription } from './variable/description.ts'

/** What the editor gives to a built-in feature, where a host's syntax would have options of its own. */
export interface MenuContext {
  labels: FeatureLabels
  props: {
    uploadImage?: unknown
    variables?: VariableDescription[]
    glossary?: GlossaryEntry[]
    components?: ComponentDescription[]
  }
  /** Whether the language has a feature, node or mark of this name. */
  has(name: string): boolean
  /** Lets the writer add images at the selection: from files if the host can store them, and otherwise by address. */
  chooseImage(editor: Editor): void
  /** Opens the dialog that adds an image by its address, or from a file. */
  openImageForm(editor: Editor): void
  /** Opens the link form at the selection. */
  openLinkForm(editor: Editor): void
}

/** Makes a built-in feature's part of the menus. It is called again when the host's props change. */
export type FeatureMenus = (context: MenuContext) => SyntaxMenus
