import type { Attrs } from '@tiptap/pm/model'
import type { ReactElement } from 'react'
import { latestPage } from '../../kit/source.ts'
import { openPage } from '../../schema/page.ts'
import type { SyntaxField } from '../../schema/syntax.ts'
import { savePage } from '../../serializer/save.ts'
import { CheckboxField, SelectField } from '../ui/fields.tsx'
import { LiveField } from '../views/panels/live-field.tsx'
import type { SyntaxView } from './syntax-view.ts'

/** Whether a node of this view's type, with these attributes, is saved so that it reopens the same. */
function canBeSaved({ node, stage }: SyntaxView, attrs: Attrs): boolean {
  const { schema } = node.type
  const sample = node.type.createAndFill({ ...node.attrs, ...attrs }, node.inlineContent ? schema.text('x') : null)
  if (!sample) return false
  const block = sample.isInline ? schema.nodes.paragraph.create(null, [schema.text('x '), sample]) : sample
  const empty = openPage('', latestPage(stage.editor.state).language)
  return !savePage(empty, schema.topNodeType.create(null, block)).problem
}

function Field({ view, field, first }: { view: SyntaxView; field: SyntaxField; first: boolean }): ReactElement {
  const { syntaxWords: say, syntaxCannotHold } = view.labels
  const label = say(field.label)
  const change = (value: string | boolean) => view.stage.guard(() => field.change(value as never))
  const apply = (value: string | boolean, typing = false) => {
    const attrs = change(value)
    if (typeof attrs === 'object') view.setAttrs(attrs, { typing })
  }
  if (typeof field.value === 'boolean')
    return <CheckboxField label={label} value={field.value} onChange={apply} data-autofocus={first || undefined} />
  if ('options' in field && field.options) {
    const options = Object.entries(field.options).map(([value, words]) => ({ value, label: say(words) }))
    return <SelectField label={label} value={field.value} options={options} onChange={apply} />
  }
  const check = (text: string) => {
    const attrs = change(text)
    return typeof attrs === 'string' ? say(attrs) : !(attrs && canBeSaved(view, attrs)) && syntaxCannotHold
  }
  return (
    <LiveField
      label={label}
      value={field.value}
      first={first}
      code
      check={check}
      onChange={(text) => apply(text, true)}
    />
  )
}

/** The fields that a syntax gives its node. */
export function SyntaxForm({ view }: { view: SyntaxView }): ReactElement {
  const fields = view.stage.guard(() => view.description.fields?.(view.node)) ?? []
  return (
    <>
      {fields.map((field, at) => (
        <Field key={field.label} view={view} field={field} first={at === 0} />
      ))}
    </>
  )
}
