import { type AnyExtension, type Editor, getExtensionField } from '@tiptap/core'

type Field = Parameters<typeof getExtensionField>[1]

/** A copy of an extension in which what some of its methods return, such as `addInputRules`, goes through a function. */
export function wrapFields(
  extension: AnyExtension,
  wrappers: Record<string, (result: never, editor: Editor) => unknown>,
): AnyExtension {
  const present = Object.entries(wrappers).filter(([field]) => getExtensionField(extension, field as Field))
  if (present.length === 0) return extension
  const methods = present.map(([field, wrap]) => [
    field,
    function (this: { editor: Editor }) {
      return wrap(getExtensionField(extension, field as Field, this)() as never, this.editor)
    },
  ])
  const copy = extension.extend(Object.fromEntries(methods))
  // `extend` copies every method and also makes the original the parent, so one that calls `this.parent` would run twice.
  copy.parent = extension.parent
  return copy
}
