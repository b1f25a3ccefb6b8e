import { ChevronDown, Copy, Plus, Trash2 } from 'lucide'
import type { ReactElement } from 'react'
import type { ViewAction, ViewForm, ViewHandle } from '../../schema/view.ts'
import { Button } from '../../ui/button.tsx'
import { Icon } from '../../ui/icon.tsx'
import { labelsOf } from '../labels.ts'
import { commandAction, deleteAction, moveActions } from '../view-helpers/actions.ts'
import { ValuePicker } from '../view-helpers/value-picker.tsx'
import { barOf, barOwnerOf } from './bar.ts'
import { languageName, languageOf, LANGUAGES } from './languages.ts'

/** The buttons under a block's title: its language, and Copy. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const labels = labelsOf(view.context)
  const copy = () => {
    view.closeForm()
    void barOf(view)?.copy()
  }
  return (
    <div className="rme-field-pair">
      <Button variant="outline" aria-haspopup="dialog" onClick={() => view.toggleForm(undefined, 'language')}>
        <span>{labels.codeLanguageIs(languageName(view.node, view.context))}</span>
        <Icon icon={ChevronDown} />
      </Button>
      <Button variant="outline" icon={Copy} onClick={copy}>
        {labels.codeCopy}
      </Button>
    </div>
  )
}

/** Where the dialect has tabs of code: adding one, and in a group also moving and removing this one. */
export function actions(view: ViewHandle): ViewAction[] {
  if (!view.node.type.schema.nodes.codeTabs) return [deleteAction(view)]
  const labels = labelsOf(view.context)
  const add = commandAction(view, labels.partAdd(labels.codeTab), Plus, (chain, pos) => chain.addCodeTab(pos))
  if (barOwnerOf(view) === view) return [add, deleteAction(view)]
  return [
    add,
    ...moveActions(
      view,
      (chain, pos) => chain.moveCodeTab(-1, pos),
      (chain, pos) => chain.moveCodeTab(1, pos),
    ),
    {
      ...commandAction(view, labels.partRemove(labels.codeTab), Trash2, (chain, pos) => chain.removeCodeTab(pos)),
      danger: true,
    },
  ]
}

/** The picker of a block's language. */
export const popup: ViewForm['popup'] = (view, name) => {
  if (name !== 'language') return
  const { attrs } = view.node
  const labels = labelsOf(view.context)
  const choices = LANGUAGES.map((language) => ({
    value: language.id,
    label: language.id === 'text' ? labels.codePlain : language.name,
    words: [language.id, ...language.aliases],
  }))
  const content = (
    <ValuePicker
      view={view}
      label={labels.codeLanguageSearch}
      choices={choices}
      current={languageOf(attrs.language)?.id ?? (attrs.language || 'text')}
      allows={(typed) => !/[\s`]/.test(typed)}
      onPick={(value) => view.setAttrs({ language: value === 'text' && !attrs.title ? null : value })}
    />
  )
  return { label: labels.codeLanguage, content }
}
