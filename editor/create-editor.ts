import { type AnyExtension, Editor, flattenExtensions, getExtensionField } from '@tiptap/core'
import { lazyCleaner } from '../kit/clipboard/late-cleaner.ts'
import { createKit } from '../kit/create-kit.ts'
import { guardHandlers } from '../kit/guard-handlers.ts'
import { withClearableHistory } from '../kit/history.ts'
import { wrapFields } from '../kit/wrap-fields.ts'
import { SPEC_FIELDS } from '../schema/mapping.ts'
import { textAttributes } from './embedding/attributes.ts'
import { UnusedEscape } from './embedding/escape.ts'
import { allowNoLayout } from './embedding/no-layout.ts'
import { hostExtension, type LiveHost } from './host.ts'
import { menuExtensions } from './menus/index.ts'
import { ProblemMarks } from './problems/marks.ts'
import type { ReadmeEditorProps } from './props.ts'
import { scrollMargins } from './scrolling.ts'
import { MovedCaret } from './store/moved-caret.ts'
import { guardViews } from './views/guarded-views.ts'
import { viewExtensions, withoutStockView } from './views/index.ts'

/** The props that need a new editor when they change. Lists are compared by name, since an inline one is new on each render. */
export function editorKey({
  dialect = 'readme',
  syntaxes = [],
  extensions = [],
  collaboration,
}: ReadmeEditorProps): string {
  const names = [syntaxes, extensions].map((list) => list.map(({ name }) => name))
  return JSON.stringify([dialect, names, collaboration?.key])
}

/** A host's extension that replaces one of ours gets our mapping and traits, unless it has its own. */
function asReplacement(theirs: AnyExtension, ours: AnyExtension): AnyExtension {
  if (ours.name === 'undoRedo') return withClearableHistory(theirs)
  const missing = SPEC_FIELDS.filter((field) => getExtensionField(ours, field) && !getExtensionField(theirs, field))
  return missing.length
    ? theirs.extend(Object.fromEntries(missing.map((field) => [field, getExtensionField(ours, field)])))
    : theirs
}

/** Our extensions and the host's. One with a name of ours takes its place, since order decides the schema. */
function combine(ours: AnyExtension[], theirs: AnyExtension[]): AnyExtension[] {
  const replacements = new Map(flattenExtensions(theirs).map((extension) => [extension.name, extension]))
  const ourNames = new Set(flattenExtensions(ours).map(({ name }) => name))
  const replace = (extension: AnyExtension) => {
    const replacement = replacements.get(extension.name)
    return replacement ? [asReplacement(replacement, extension)] : [withChildren(withoutStockView(extension), replace)]
  }
  const keepNew = (extension: AnyExtension) => (ourNames.has(extension.name) ? [] : [withChildren(extension, keepNew)])
  return [...ours.flatMap(replace), ...theirs.flatMap(keepNew)]
}

function withChildren(kit: AnyExtension, change: (child: AnyExtension) => AnyExtension[]): AnyExtension {
  return wrapFields(kit, { addExtensions: (children: AnyExtension[]) => children.flatMap(change) })
}

/** An empty editor for the host's props. TipTap would draw a first document twice, once without our views. */
export function createEditor(host: LiveHost, props: ReadmeEditorProps): Editor {
  const { dialect = 'readme', syntaxes = [] } = props
  allowNoLayout()
  const extensions = [
    ...(props.extensions ?? []).map((extension) => guardViews(guardHandlers(extension, host.report))),
    ...(props.collaboration?.createExtensions({ dialect, syntaxes }) ?? []),
  ]
  const kit = createKit({ cleaner: lazyCleaner }).configure({ dialect, syntaxes, onError: host.report })
  const margins = scrollMargins(() => editor.view.dom.closest('.rme-rich'))
  const editor: Editor = new Editor({
    extensions: combine(
      [hostExtension(host), kit, ...viewExtensions, ...menuExtensions, ProblemMarks, MovedCaret, UnusedEscape],
      extensions,
    ),
    // The default is empty HTML, for which a parser would be built.
    content: { type: 'doc', content: [{ type: 'paragraph' }] },
    editable: !host.props.readOnly && !host.props.disabled,
    // TipTap's styles would reach every ProseMirror on the host's page. style.css has ProseMirror's own, scoped.
    injectCSS: false,
    editorProps: {
      scrollThreshold: margins,
      scrollMargin: margins,
      attributes: () => ({
        class: 'rme-content',
        'aria-label': host.labels.richEditor,
        ...(host.props.readOnly ? { role: 'article' } : { role: 'textbox', 'aria-multiline': 'true' }),
        ...textAttributes(host.props, 'rich'),
      }),
    },
  })
  // After each commit React restores the selection, for which it first walks all of a focused editable element: 10 ms a
  // key on a long page. It does not when the element has a field's properties, and ProseMirror looks after its own.
  Object.assign(editor.view.dom, { selectionStart: 0, selectionEnd: 0, value: '' })
  return editor
}
