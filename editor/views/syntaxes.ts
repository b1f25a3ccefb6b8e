import type { Editor } from '@tiptap/core'
import { DIALECTS } from '../../extensions/dialects.ts'
import { featureViews, lateViews } from '../../extensions/views.ts'
import { withDefaults } from '../../kit/features.ts'
import type { SyntaxViews } from '../../schema/syntax.ts'
import { hostOf } from '../host.ts'

const builtIn = new WeakMap<Editor, SyntaxViews[]>()

function builtInOf(editor: Editor): SyntaxViews[] {
  const features = DIALECTS[withDefaults(hostOf(editor).props).dialect]
  // A host may add a feature's node to a dialect that lacks it, through `extensions` or a syntax.
  const isOn = (name: string) => features.some((feature) => feature.name === name) || name in editor.schema.nodes
  return Object.entries(featureViews()).flatMap(([name, views]) => (isOn(name) ? [views] : []))
}

/** What draws an editor's document: the dialect's features, and then the host's syntaxes as they are now. */
export function syntaxViewsOf(editor: Editor): SyntaxViews[] {
  const views = builtIn.get(editor) ?? builtInOf(editor)
  if (lateViews.value) builtIn.set(editor, views)
  return [...views, ...(hostOf(editor).props.syntaxes ?? [])]
}
