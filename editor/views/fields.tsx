import type { Editor } from '@tiptap/core'
import type { Attrs, Node } from '@tiptap/pm/model'
import type { FocusEvent, ReactElement } from 'react'
import { latestPage } from '../../kit/source.ts'
import { openPage } from '../../schema/page.ts'
import type { SyntaxField } from '../../schema/syntax.ts'
import { savePage } from '../../serializer/save.ts'
import { CheckboxField, SelectField } from '../../ui/fields.tsx'
import { LiveField } from '../../ui/live-field.tsx'
import { hostOf } from '../host.ts'

/** The node or mark that a form is for. */
interface Subject {
  editor: Editor
  /** Whether the fields' words are in the host's language already. */
  isTranslated?: boolean
  fields(): SyntaxField[] | undefined
  /** A small node of its kind, with some attributes changed. */
  sample(attrs: Attrs): Node | null
  /** While `typing`, the changes that follow one another are one step of the history. */
  onChange(attrs: Attrs, typing: boolean): void
}

/** Whether a node is saved so that it reopens the same. */
function canBeSaved({ state, schema }: Editor, node: Node | null): boolean {
  if (!node) return false
  const block = node.isInline ? schema.nodes.paragraph.create(null, [schema.text('x '), node]) : node
  return !savePage(openPage('', latestPage(state).language), schema.topNodeType.create(null, block)).problem
}

function Field({ subject, field, first }: { subject: Subject; field: SyntaxField; first: boolean }): ReactElement {
  const { editor } = subject
  const { syntaxWords, syntaxCannotHold } = hostOf(editor).labels
  const say = subject.isTranslated ? String : syntaxWords
  const label = say(field.label)
  const change = (value: string | boolean) => hostOf(editor).guard(() => field.change(value as never))
  const apply = (value: string | boolean, typing = false) => {
    const attrs = change(value)
    if (typeof attrs === 'object') subject.onChange(attrs, typing)
  }
  if (typeof field.value === 'boolean')
    return <CheckboxField label={label} value={field.value} onChange={apply} data-autofocus={first || undefined} />
  if ('options' in field && field.options) {
    const options = Object.entries(field.options).map(([value, words]) => ({ value, label: say(words) }))
    return <SelectField label={label} value={field.value} options={options} onChange={apply} />
  }
  const { prose, placeholder } = field as Extract<SyntaxField, { value: string }>
  const check = (text: string) => {
    const attrs = change(text)
    if (typeof attrs === 'string') return say(attrs)
    return !(attrs && hostOf(editor).guard(() => canBeSaved(editor, subject.sample(attrs)))) && syntaxCannotHold
  }
  return (
    <LiveField
      label={label}
      value={field.value}
      first={first}
      code={!prose}
      placeholder={placeholder && say(placeholder)}
      check={check}
      onChange={(text) => apply(text, true)}
    />
  )
}

/** A form often opens on a sample, which typing should replace. */
function selectFirst({ target }: FocusEvent): void {
  if (target instanceof HTMLInputElement && target.matches('[data-code] [data-autofocus]')) target.select()
}

/** The fields that a syntax gives. Each change applies at once, unless Markdown cannot hold it. */
export function SyntaxFields(subject: Subject): ReactElement {
  return (
    <div className="rme-syntax-fields" onFocus={selectFirst}>
      {hostOf(subject.editor)
        .guard(subject.fields)
        ?.map((field, at) => (
          <Field key={field.label} subject={subject} field={field} first={at === 0} />
        ))}
    </div>
  )
}
