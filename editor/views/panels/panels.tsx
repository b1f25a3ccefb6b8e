import type { Editor } from '@tiptap/core'
import { Pencil } from 'lucide'
import type { ComponentType, KeyboardEvent, ReactElement, ReactNode } from 'react'
import { Button } from '../../../ui/button.tsx'
import { isComposing, travelOf } from '../../../ui/keys.ts'
import { Menu } from '../../../ui/menu.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { useHost } from '../../host.ts'
import { SyntaxForm } from '../../syntaxes/syntax-form.tsx'
import { controlsOf, type PanelKind } from '../core/controls.ts'
import { SETTINGS_KEY, type View } from '../core/view.ts'
import { ImageView } from '../inline/image.ts'
import { type Action, closePanel, deleteAction, outwardActions, structureActions } from './actions.ts'
import { CalloutForm } from './callout-form.tsx'
import { AddressForm, ImageButtons, ImageForm } from './image-controls.tsx'
import { EmojiChooser, LanguagePicker, TermPicker, VariablePicker } from './pickers.tsx'
import { PropsForm } from './props-form.tsx'
import { CodeForm, DefinitionForm, EmbedForm, HtmlForm, LegacyForm } from './small-forms.tsx'
import { tableItems } from './table-menu.ts'

/** Each is given the class of view that names it as its panel. */
type Inside = ComponentType<{ view: never }>

const FORMS: Partial<Record<PanelKind, Inside>> = {
  callout: CalloutForm,
  code: CodeForm,
  definition: DefinitionForm,
  embed: EmbedForm,
  html: HtmlForm,
  image: ImageForm,
  legacy: LegacyForm,
  props: PropsForm,
  syntax: SyntaxForm,
}

const PICKERS: Partial<Record<PanelKind, Inside>> = {
  emoji: EmojiChooser,
  language: LanguagePicker,
  term: TermPicker,
  variable: VariablePicker,
}

function ActionButton({ action: { label, icon, disabled, danger, run } }: { action: Action }): ReactElement {
  return <Button icon={icon} label={label} disabled={disabled} variant={danger ? 'danger' : undefined} onClick={run} />
}

/** A block's form, under its name and what can be done with the block. Each change applies at once. */
function Settings({ view, children }: { view: View; children: ReactNode }): ReactElement {
  const { editor } = view.stage
  const onKeyDown = (event: KeyboardEvent) => {
    if (isComposing(event.nativeEvent) || event.defaultPrevented) return
    const isField = event.target instanceof HTMLInputElement
    const direction = travelOf(event.nativeEvent)
    if (event.key === 'Enter' && isField && (event.target as HTMLElement).ariaInvalid !== 'true') closePanel(view)
    else if (direction && !isField) editor.commands[direction]()
    else return
    event.preventDefault()
  }
  return (
    <div className="rme-settings" onKeyDown={onKeyDown}>
      <div className="rme-form">{children}</div>
      <div className="rme-row rme-settings-head">
        <b>{view.name}</b>
        {[...outwardActions(view), ...structureActions(view)].map((action) => (
          <ActionButton key={action.label} action={action} />
        ))}
      </div>
    </div>
  )
}

/** The bar over a selected image or chip. */
function SelectionBar({ view }: { view: View }): ReactElement {
  const { labels } = view
  const isImage = view instanceof ImageView
  return (
    <Popover anchor={view.anchor} placement="top" className="rme-selection-bar">
      <div className="rme-row" role="toolbar" aria-label={view.name}>
        {isImage && <ImageButtons view={view} />}
        {isImage && <span className="rme-divider" />}
        <Button
          icon={Pencil}
          data-tooltip={labels.settingsOf(view.name)}
          keys={SETTINGS_KEY}
          aria-haspopup="dialog"
          onClick={() => view.togglePanel()}
        >
          {isImage && !view.node.attrs.alt && view.address ? labels.imageAlt : labels.settingsEdit}
        </Button>
        <ActionButton action={deleteAction(view)} />
      </div>
    </Popover>
  )
}

/** The open form, picker or menu, or else the bar of what is selected. */
export function Panels({ editor }: { editor: Editor }): ReactNode {
  const { labels } = useHost(editor)
  const controls = controlsOf(editor)
  const { panel, selected } = controls
  if (!panel) return selected && <SelectionBar key={selected.key} view={selected} />

  const onClose = (reason?: 'escape' | 'outside') => {
    if (panel.view && reason !== 'outside') return closePanel(panel.view)
    controls.show(undefined)
    if (reason !== 'outside') editor.view.focus()
  }
  if (panel.kind === 'address') {
    return (
      <Popover anchor={panel.anchor} label={labels.imageAdd} onClose={onClose}>
        <AddressForm editor={editor} />
      </Popover>
    )
  }

  const { kind, view, anchor = view.anchor } = panel
  const key = `${kind} ${view.key}`
  if (kind === 'table' || kind === 'row' || kind === 'column') {
    const label = labels.settingsOf({ table: labels.tableName, row: labels.tableRow, column: labels.tableColumn }[kind])
    return (
      <Menu
        key={key}
        anchor={anchor}
        label={label}
        items={tableItems(view, kind)}
        onClose={() => controls.show(undefined)}
      />
    )
  }

  const Form = FORMS[kind]
  const Picker = PICKERS[kind]
  const label = kind === 'language' ? labels.codeLanguage : labels.settingsOf(view.name)
  return (
    <Popover key={key} anchor={anchor} label={label} onClose={onClose}>
      {Picker && <Picker view={view as never} />}
      {Form && (
        <Settings view={view}>
          <Form view={view as never} />
        </Settings>
      )}
    </Popover>
  )
}
