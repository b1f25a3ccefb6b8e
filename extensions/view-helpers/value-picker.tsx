import type { ReactElement } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import { SearchList } from '../../ui/fields.tsx'
import type { Option } from '../../ui/listbox.tsx'
import { labelsOf } from '../labels.ts'

interface Choice extends Option {
  value: string
  /** Other words that find it. */
  words?: string[]
}

interface PickerProps {
  view: ViewHandle
  label: string
  choices: Choice[]
  current: string
  /** Whether a word that is not among the choices may be used as it is typed. */
  allows(typed: string): boolean
  onPick(value: string): void
}

/** A search among known values, which also takes a new one. The current value comes first, so Enter changes nothing. */
export function ValuePicker({ view, label, choices, current, allows, onPick }: PickerProps): ReactElement {
  const labels = labelsOf(view.context)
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
    return isNew ? [...found, { value: typed, label: labels.chipUse(typed) }] : found
  }
  return (
    <div className="rme-picker">
      <SearchList
        label={label}
        empty={labels.nothingFound}
        search={search}
        onPick={({ value }) => {
          view.closeForm()
          if (value !== current) onPick(value)
        }}
      />
    </div>
  )
}
