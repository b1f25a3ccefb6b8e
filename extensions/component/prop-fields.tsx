import { Braces, Plus, X } from 'lucide'
import { type ReactElement, useState } from 'react'
import type { PropValue } from '../../parser/props.ts'
import type { ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { CheckboxField, SelectField, TextField } from '../../ui/fields.tsx'
import { isComposing } from '../../ui/keys.ts'
import { LiveField, type LiveFieldProps } from '../../ui/live-field.tsx'
import { labelsOf } from '../labels.ts'
import { PickerField } from '../view-helpers/picker-field.tsx'
import type { PropDescription } from './description.ts'
import { pickerKindOf } from './prop-kind.ts'
import { flagOf, propOf, withProp } from './props.ts'

const NUMBER = /^\s*-?(?:\d+\.?\d*|\.\d+)\s*$/

/** Whether an expression would be read back whole. The parser is asked, since it alone knows. */
function canBeSaved(expression: string, { context }: ViewHandle): boolean {
  const tag = context.read(`<A b={${expression}} />`).firstChild
  const value = tag && propOf(tag, 'b')
  return typeof value === 'object' && value?.expression.trim() === expression.trim()
}

interface PropFieldProps {
  view: ViewHandle
  prop: PropDescription
  /** A prop that nothing describes stays when it is emptied, and has a button to remove it. */
  isDescribed: boolean
  first: boolean
  onRemove?(): void
}

/** The field of one prop, by its type. */
export function PropField({ view, prop, isDescribed, first, onRemove }: PropFieldProps): ReactElement {
  const labels = labelsOf(view.context)
  const { name, label = name, options } = prop
  const value = propOf(view.node, name)
  const type = prop.type ?? (!isDescribed && value === true ? 'boolean' : 'string')
  const text = typeof value === 'object' ? value.expression : value === true ? 'true' : (value ?? '')
  const fitsType = (type === 'number' && NUMBER.test(text)) || (type === 'boolean' && flagOf(value) !== undefined)
  const [isExpression, setExpression] = useState(
    typeof value === 'object' ? !fitsType : type === 'expression' && !value,
  )
  // Not the `type` of later renders, or unticking a bare name would turn its box into a field.
  const [isFlag] = useState(type === 'boolean' && (value === undefined || fitsType))
  // Decided once, so that the field is not replaced while the writer types in it.
  const [kind] = useState(() => pickerKindOf(prop, text))
  const set = (next: PropValue | undefined, typing = false) =>
    view.setAttrs({ props: withProp(view.node.attrs.props, name, next) }, { typing })

  const valueFor = (typed: string, asExpression: boolean): PropValue | undefined => {
    if (!typed.trim()) return isDescribed ? undefined : ''
    return asExpression || (type === 'number' && NUMBER.test(typed)) ? { expression: typed } : typed
  }
  const check = (typed: string) => {
    if (!typed.trim()) return undefined
    if (isExpression) return !canBeSaved(typed, view) && labels.propExpressionInvalid
    return type === 'number' && !NUMBER.test(typed) && labels.propNumberInvalid
  }
  const toggleExpression = () => {
    setExpression(!isExpression)
    if (value !== undefined && !isFlag && (isExpression || canBeSaved(text, view))) set(valueFor(text, !isExpression))
  }

  let field: ReactElement
  if (isFlag && !isExpression) {
    const off = prop.default === true || !isDescribed ? { expression: 'false' } : undefined
    field = <CheckboxField label={label} value={!!flagOf(value)} onChange={(on) => set(on || off)} />
  } else if (options && !isExpression) {
    const choices = [...new Set(['', ...options, text])].map((each) => ({
      value: each,
      label: each || labels.propUnset,
    }))
    field = <SelectField label={label} value={text} options={choices} onChange={(each) => set(each || undefined)} />
  } else {
    const live: LiveFieldProps = {
      label,
      value: text,
      first,
      code: isExpression,
      inputMode: type === 'number' && !isExpression ? 'decimal' : undefined,
      placeholder: prop.required ? labels.propRequired : undefined,
      check,
      onChange: (typed) => set(valueFor(typed, isExpression), true),
    }
    field =
      kind && !isExpression ? (
        <PickerField {...live} context={view.context} kind={kind} onPick={set} />
      ) : (
        <LiveField {...live} />
      )
  }

  return (
    <div className="rme-prop">
      {field}
      {view.node.type.schema.nodes.expression && (
        <Button icon={Braces} label={labels.propExpression(label)} pressed={isExpression} onClick={toggleExpression} />
      )}
      {!isDescribed && (
        <Button
          icon={X}
          label={labels.propRemove(name)}
          onClick={({ currentTarget }) => {
            currentTarget.closest<HTMLElement>('[role=dialog]')?.focus()
            set(undefined)
            onRemove?.()
          }}
        />
      )}
    </div>
  )
}

/** A field for each prop that is described, and for each other that the node has. */
export function PropFields({
  view,
  described = [],
}: {
  view: ViewHandle
  described?: PropDescription[]
}): ReactElement {
  const others = Object.keys(view.node.attrs.props).filter((name) => !described.some((prop) => prop.name === name))
  return (
    <>
      {[...described, ...others.map((name) => ({ name }))].map((prop, index) => (
        <PropField key={prop.name} view={view} prop={prop} isDescribed={index < described.length} first={!index} />
      ))}
    </>
  )
}

/** A field that adds a prop by its name. */
export function NewProp({ view, described }: { view: ViewHandle; described: PropDescription[] }): ReactElement {
  const labels = labelsOf(view.context)
  const [typed, setTyped] = useState('')
  const [problem, setProblem] = useState('')
  const add = (row: Element) => {
    const name = typed.trim()
    if (!/^[A-Za-z_][\w:.-]*$/.test(name)) return setProblem(labels.propNameInvalid)
    if (propOf(view.node, name) !== undefined || described.some((prop) => prop.name === name)) {
      return setProblem(labels.propNameTaken)
    }
    view.setAttrs({ props: withProp(view.node.attrs.props, name, '') })
    setTyped('')
    // Its field is the last of the props, once React has drawn it.
    queueMicrotask(() => row.closest('.rme-live-field')?.previousElementSibling?.querySelector('input')?.focus())
  }
  return (
    <div className="rme-live-field">
      <div className="rme-prop">
        <TextField
          label={labels.propName}
          value={typed}
          spellCheck={false}
          aria-invalid={!!problem}
          onChange={(text) => {
            setTyped(text)
            setProblem('')
          }}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || isComposing(event.nativeEvent) || !typed) return
            event.preventDefault()
            add(event.currentTarget)
          }}
        />
        <Button icon={Plus} label={labels.propAdd} onClick={(event) => add(event.currentTarget)} />
      </div>
      {problem && (
        <p className="rme-note" role="alert">
          {problem}
        </p>
      )}
    </div>
  )
}
