import type { ReactElement } from 'react'
import { EmojiPicker } from '../../../extensions/emoji/picker.tsx'
import { SearchList } from '../../../ui/fields.tsx'
import type { Option } from '../../../ui/listbox.tsx'
import { hostOf } from '../../host.ts'
import { languageOf, LANGUAGES } from '../code/languages.ts'
import type { View } from '../core/view.ts'
import { closePanel } from './actions.ts'

interface Choice extends Option {
  value: string
  /** Other words that find it. */
  words?: string[]
}

interface PickerProps {
  view: View
  label: string
  choices: Choice[]
  current: string
  /** Whether a word that is not among the choices may be used as it is typed. */
  allows(typed: string): boolean
  onPick(value: string): void
}

/** A search among known values, which also takes a new one. The current value comes first, so Enter changes nothing. */
function Picker({ view, label, choices, current, allows, onPick }: PickerProps): ReactElement {
  const search = (query: string): Choice[] => {
    const typed = query.trim()
    const wanted = typed.toLowerCase()
    const own = choices.find(({ value }) => value === current) ?? { value: current, label: current }
    const all = [{ ...own, hint: '✓' }, ...choices.filter((choice) => choice !== own)]
    const rank = ({ value, label: name, words = [] }: Choice) => {
      const names = [value, name, ...words].map((each) => each.toLowerCase())
      if (names.includes(wanted)) return 1
      return names.some((each) => each.startsWith(wanted)) ? 2 : names.some((each) => each.includes(wanted)) ? 3 : 0
    }
    const found = all.filter(rank).sort((a, b) => rank(a) - rank(b))
    const isNew =
      typed && allows(typed) && !found.some((choice) => choice.value === typed || choice.words?.includes(wanted))
    return isNew ? [...found, { value: typed, label: view.labels.chipUse(typed) }] : found
  }
  return (
    <div className="rme-picker">
      <SearchList
        label={label}
        empty={view.labels.nothingFound}
        search={search}
        onPick={({ value }) => {
          closePanel(view)
          if (value !== current) onPick(value)
        }}
      />
    </div>
  )
}

/** The language of a block of code. */
export function LanguagePicker({ view }: { view: View }): ReactElement {
  const { labels, node } = view
  const choices = LANGUAGES.map(({ id, name, aliases }) => ({
    value: id,
    label: id === 'text' ? labels.codePlain : name,
    words: [id, ...aliases],
  }))
  return (
    <Picker
      view={view}
      label={labels.codeLanguageSearch}
      choices={choices}
      current={languageOf(node.attrs.language)?.id ?? (node.attrs.language || 'text')}
      allows={(typed) => !/[\s`]/.test(typed)}
      onPick={(value) => view.setAttrs({ language: value === 'text' && !node.attrs.title ? null : value })}
    />
  )
}

/** The name of a variable. */
export function VariablePicker({ view }: { view: View }): ReactElement {
  const { variables = [] } = view.stage.host.props
  return (
    <Picker
      view={view}
      label={view.labels.chipVariableSearch}
      choices={variables.map(({ name, value }) => ({ value: name, label: name, description: value }))}
      current={view.node.attrs.name}
      allows={(typed) => !/[<>]/.test(typed)}
      onPick={(name) => view.setAttrs({ name })}
    />
  )
}

/** A term of the glossary. */
export function TermPicker({ view }: { view: View }): ReactElement {
  const { glossary = [] } = view.stage.host.props
  return (
    <Picker
      view={view}
      label={view.labels.chipTerm}
      choices={glossary.map(({ term, definition }) => ({ value: term, label: term, description: definition }))}
      current={view.node.attrs.term}
      allows={() => true}
      onPick={(term) => view.setAttrs({ term })}
    />
  )
}

/** Another emoji in place of this one. */
export function EmojiChooser({ view }: { view: View }): ReactElement {
  return (
    <EmojiPicker
      host={hostOf(view.stage.editor)}
      onPick={({ name }) => {
        closePanel(view)
        view.setAttrs({ name })
      }}
    />
  )
}
