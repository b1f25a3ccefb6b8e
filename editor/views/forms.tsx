import type { Editor } from '@tiptap/core'
import { CornerLeftUp, Pencil } from 'lucide'
import type { ComponentType, KeyboardEvent, ReactElement, ReactNode } from 'react'
import { deleteAction } from '../../extensions/view-helpers/actions.ts'
import { SETTINGS_KEY } from '../../extensions/view-helpers/controls.ts'
import type { ViewAction, ViewForm } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { isComposing, historyKey } from '../../ui/keys.ts'
import { Menu } from '../../ui/menu.tsx'
import { Popover } from '../../ui/popover.tsx'
import { useLoaded } from '../../ui/use-loaded.ts'
import { hostOf, useHost } from '../host.ts'
import { controlsOf, type OpenForm } from './controls.ts'
import { SyntaxFields } from './fields.tsx'
import type { View } from './view.ts'

const FIELDS_ONLY: ViewForm = {}
const loadNothing = async () => FIELDS_ONLY

/** A view's `form`, once it has loaded. */
function useForm(view: View): ViewForm | undefined {
  const form = useLoaded(view.loadForm ?? loadNothing, view.loadForm, view.context.report)
  return view.loadForm ? form : FIELDS_ONLY
}

function ActionButton({ label, icon, disabled, danger, run }: ViewAction): ReactElement {
  return <Button icon={icon} label={label} disabled={disabled} variant={danger ? 'danger' : undefined} onClick={run} />
}

/** The actions of a form. The first leads to the form of the node round it, which the keyboard cannot otherwise reach. */
function actionsOf(view: View, form: ViewForm): ViewAction[] {
  const actions: ViewAction[] = []
  for (const outer of view.outer.filter(({ hasForm }) => hasForm)) {
    const own = outer.parts.innerAction?.()
    const run = () => {
      view.closeForm()
      outer.toggleForm()
    }
    actions.push(own ?? { label: view.context.host.labels.settingsOf(outer.name), icon: CornerLeftUp, run })
    if (!own) break
  }
  return [...actions, ...(form.actions?.(view) ?? [deleteAction(view)])]
}

/** A node's fields and controls, under its name and its actions. Each change applies at once. */
function Settings({ view, form }: { view: View; form: ViewForm }): ReactElement {
  const { node, spec, context } = view
  const Body = form.Body as ComponentType<{ view: View }> | undefined
  const content = node.inlineContent ? node.type.schema.text('x') : null
  const onKeyDown = (event: KeyboardEvent) => {
    if (isComposing(event.nativeEvent) || event.defaultPrevented) return
    const isField = event.target instanceof HTMLInputElement
    const direction = historyKey(event.nativeEvent)
    if (event.key === 'Enter' && isField && (event.target as HTMLElement).ariaInvalid !== 'true') view.closeForm()
    else if (direction && !isField) context.editor.commands[direction]()
    else return
    event.preventDefault()
  }
  return (
    <div className="rme-settings" onKeyDown={onKeyDown}>
      <div className="rme-form">
        <SyntaxFields
          editor={context.editor}
          isTranslated={typeof spec.label === 'function'}
          fields={() => spec.fields?.(node, view)}
          sample={(attrs) => node.type.createAndFill({ ...node.attrs, ...attrs }, content)}
          onChange={(attrs, typing) => view.setAttrs(attrs, { typing })}
        />
        {Body && <Body view={view} />}
      </div>
      <div className="rme-row rme-settings-head">
        <b>{view.name}</b>
        {actionsOf(view, form).map((action) => (
          <ActionButton key={action.label} {...action} />
        ))}
      </div>
    </div>
  )
}

/** A view's form, or the popup or menu that stands in its place. */
function ViewPopup({ view, popup: name, anchor = view.anchor }: OpenForm & { view: View }): ReactNode {
  const { controls, host } = view.context
  const form = useForm(view)
  if (!form) return null
  const popup = form.popup?.(view, name)
  const label = popup?.label ?? host.labels.settingsOf(view.name)
  if (popup?.items) {
    const items = name === undefined ? [...popup.items, ...actionsOf(view, form)] : popup.items
    return <Menu anchor={anchor} label={label} items={items} onClose={() => controls.show(undefined)} />
  }
  const onClose = (reason: string) => (reason === 'outside' ? controls.show(undefined) : view.closeForm())
  return (
    <Popover anchor={anchor} label={label} onClose={onClose}>
      {popup ? (popup.content as ReactNode) : <Settings view={view} form={form} />}
    </Popover>
  )
}

/** The bar over a selected inline node. */
function SelectionBar({ view }: { view: View }): ReactNode {
  const { labels } = view.context.host
  const form = useForm(view)
  if (!form) return null
  const bar = form.bar?.(view)
  return (
    <Popover anchor={view.anchor} placement="top" className="rme-selection-bar">
      <div className="rme-row" role="toolbar" aria-label={view.name}>
        {bar?.content as ReactNode}
        {bar && <span className="rme-divider" />}
        <Button
          icon={Pencil}
          data-tooltip={labels.settingsOf(view.name)}
          keys={SETTINGS_KEY}
          aria-haspopup="dialog"
          onClick={() => view.toggleForm()}
        >
          {bar?.editText ?? labels.settingsEdit}
        </Button>
        <ActionButton {...deleteAction(view)} />
      </div>
    </Popover>
  )
}

/** A dialog that belongs to no view. */
function Dialog({ editor, anchor, label, load }: { editor: Editor } & OpenForm & { view?: never }): ReactNode {
  const module = useLoaded(load, true, hostOf(editor).report)
  const onClose = (reason: string) => {
    controlsOf(editor).show(undefined)
    if (reason !== 'outside') editor.view.focus()
  }
  if (!module) return null
  return (
    <Popover anchor={anchor} label={label} onClose={onClose}>
      <module.Body editor={editor} />
    </Popover>
  )
}

/** The open form, picker or menu, or else the bar of what is selected. */
export function Forms({ editor }: { editor: Editor }): ReactNode {
  useHost(editor)
  const { form, selected } = controlsOf(editor)
  if (!form) return selected && <SelectionBar key={selected.key} view={selected} />
  return form.view ? (
    <ViewPopup key={`${form.popup} ${form.view.key}`} {...form} />
  ) : (
    <Dialog editor={editor} {...form} />
  )
}
