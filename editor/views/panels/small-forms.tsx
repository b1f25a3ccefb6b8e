import { ChevronDown, Copy } from 'lucide'
import type { ReactElement } from 'react'
import { builtInProps } from '../../../extensions/component/built-in-props.ts'
import { identifierOf } from '../../../extensions/link/label.ts'
import { Button } from '../../../ui/button.tsx'
import { Icon } from '../../../ui/icon.tsx'
import type { EmbedView } from '../blocks/embed.ts'
import type { LegacyView } from '../blocks/legacy.ts'
import { languageName } from '../code/code-bar.ts'
import type { CodeView } from '../code/code.ts'
import type { View } from '../core/view.ts'
import { closePanel, convertAction } from './actions.ts'
import { AttributeField, LiveField } from './live-field.tsx'
import { PropFields } from './props-form.tsx'

/** A block of code's title and language. */
export function CodeForm({ view }: { view: CodeView }): ReactElement {
  const { labels, node, stage } = view
  const language = languageName(node, labels)
  const copy = () => {
    closePanel(view)
    view.copy()
  }
  const pickLanguage = () => {
    const anchor = stage.controls.panel?.anchor
    closePanel(view)
    stage.controls.show({ kind: 'language', view, anchor })
  }
  return (
    <>
      <AttributeField view={view} name="title" label={labels.partTitle} placeholder={language} first />
      <div className="rme-field-pair">
        <Button variant="outline" aria-haspopup="dialog" onClick={pickLanguage}>
          <span>{labels.codeLanguageIs(language)}</span>
          <Icon icon={ChevronDown} />
        </Button>
        <Button variant="outline" icon={Copy} onClick={copy}>
          {labels.codeCopy}
        </Button>
      </div>
    </>
  )
}

/** An embed's address and title. */
export function EmbedForm({ view }: { view: EmbedView }): ReactElement {
  const { labels, frameAction } = view
  const toggleFrame = () => {
    closePanel(view)
    view.toggleFrame()
  }
  return (
    <>
      <AttributeField view={view} name="url" label={labels.embedAddress} first />
      <AttributeField view={view} name="title" label={labels.partTitle} />
      <PropFields view={view} />
      {frameAction && (
        <Button variant="outline" onClick={toggleFrame}>
          {frameAction}
        </Button>
      )}
    </>
  )
}

/** The props of an `<HTMLBlock>`. */
export function HtmlForm({ view }: { view: View }): ReactElement {
  return <PropFields view={view} described={builtInProps('HTMLBlock', view.labels)} />
}

/** A link definition. The links that use it follow a change of its label. */
export function DefinitionForm({ view }: { view: View }): ReactElement {
  const { labels, node, stage } = view
  const check = (label: string) => {
    if (!label.trim() || /[[\]\\]|^\s*\^/.test(label)) return labels.definitionLabelInvalid
    const id = identifierOf(label)
    return id !== identifierOf(node.attrs.label) && stage.references.definitions.has(id) && labels.definitionLabelTaken
  }
  const rename = (label: string) => view.edit((tr, pos) => tr.setNodeAttribute(pos, 'label', label.trim()))
  return (
    <>
      <AttributeField view={view} name="href" label={labels.definitionAddress} first />
      <AttributeField view={view} name="title" label={labels.partTitle} />
      <LiveField label={labels.definitionLabel} value={node.attrs.label} check={check} onChange={rename} />
    </>
  )
}

/** What a magic block is, and the way out of it. */
export function LegacyForm({ view }: { view: LegacyView }): ReactElement {
  const { icon, label, run } = convertAction(view)
  return (
    <>
      <p className="rme-note">{view.labels.legacyHint}</p>
      <Button variant="outline" icon={icon} onClick={run}>
        {label}
      </Button>
    </>
  )
}
