import { ChevronRight, Code } from 'lucide'
import { type ReactElement, useEffect, useState } from 'react'
import { byKey } from '../../parser/grammar.ts'
import type { ViewAction, ViewHandle } from '../../schema/view.ts'
import { CheckboxField, SelectField } from '../../ui/fields.tsx'
import { Icon } from '../../ui/icon.tsx'
import { LiveField } from '../../ui/live-field.tsx'
import { labelsOf } from '../labels.ts'
import { PickerField } from '../view-helpers/picker-field.tsx'
import { Header } from './header.ts'
import { NextPages } from './next-pages.tsx'
import type { NextPage } from './next-page.ts'
import { fits, type Setting, settingsOf } from './settings.ts'
import type { Store } from './store.ts'

interface FormProps {
  view: ViewHandle
  store: Store
}

/** The items of a list that is typed with commas. An item that the list has already may itself hold a comma. */
function splitList(text: string, items: string[]): string[] {
  const whole = items.find((item) => item.includes(',') && text.includes(item))
  if (whole === undefined) return text.split(',').flatMap((item) => item.trim() || [])
  const at = text.indexOf(whole)
  return [...splitList(text.slice(0, at), items), whole, ...splitList(text.slice(at + whole.length), items)]
}

function Field({ view, store, setting }: FormProps & { setting: Setting }): ReactElement {
  const labels = labelsOf(view.context)
  const { name, path, type, options, label = name } = setting
  const { yaml } = store
  const value = yaml.valueAt(path)
  const parents = path.map((_, depth) => yaml.valueAt(path.slice(0, depth)) ?? {})
  if (
    !yaml.hasKeys ||
    !fits(type, value) ||
    parents.some((parent) => typeof parent !== 'object' || Array.isArray(parent))
  )
    return <p className="rme-note">{labels.pageOnlyYaml(label)}</p>

  const set = (next: unknown, typing = false) => {
    // What cannot be written without changing another value is left to the writer, in the YAML.
    if (!store.set(path, next, { typing })) actions(view)[0].run?.()
  }
  if (type === 'boolean') return <CheckboxField label={label} value={value === true} onChange={set} />
  if (type === 'pages') {
    const setTitle = (index: number, title: string) => store.set([...path, index, 'title'], title, { typing: true })
    const pages = (value ?? []) as NextPage[]
    return <NextPages context={view.context} label={label} pages={pages} onChange={set} onTitle={setTitle} />
  }
  if (type === 'list') {
    const items = (value ?? []) as string[]
    const onChange = (text: string) => set(splitList(text, items), true)
    return <LiveField label={label} value={items.join(', ')} placeholder={labels.pageListHint} onChange={onChange} />
  }
  const text = yaml.textAt(path) ?? ''
  if (options) {
    const choices = [...new Set(['', ...options, text])].map((each) => ({
      value: each,
      label: each || labels.pageNotSet,
    }))
    return <SelectField label={label} value={text} options={choices} onChange={(each) => set(each || null)} />
  }
  if (type === 'number') {
    const check = (typed: string) => !Number.isFinite(Number(typed)) && labels.pageNeedsNumber
    const onChange = (typed: string) => set(typed.trim() ? Number(typed) : null, true)
    return <LiveField label={label} value={text} inputMode="decimal" check={check} onChange={onChange} />
  }
  if (type === 'icon' || type === 'image' || type === 'page') {
    // An empty address would still be one, so it is written as null.
    const onChange = (typed: string) => set(typed.trim() || (text && null), true)
    return (
      <PickerField context={view.context} kind={type} label={label} value={text} onChange={onChange} onPick={set} />
    )
  }
  return <LiveField label={label} value={text} multiline={type === 'text'} onChange={(typed) => set(typed, true)} />
}

function Fields({ view, store }: FormProps): ReactElement {
  const { props } = view.context
  const labels = labelsOf(view.context)
  // Decided once, so that no field is replaced or folded away while the writer is in it.
  const [groups] = useState(() => [
    ...byKey(settingsOf(store.yaml, props, labels).map((each) => [each.group ?? '', each])),
  ])
  const fieldsOf = (settings: Setting[]) =>
    settings.map((setting) => <Field key={setting.name} view={view} store={store} setting={setting} />)
  return (
    <div className="rme-page-settings">
      {groups.map(([group, settings]) =>
        group ? (
          <details key={group} open>
            <summary>
              <Icon icon={ChevronRight} />
              {group}
            </summary>
            <div>{fieldsOf(settings)}</div>
          </details>
        ) : (
          <div key="">{fieldsOf(settings)}</div>
        ),
      )}
      {!groups.length && <p className="rme-note">{labels.pageNoSettings}</p>}
    </div>
  )
}

/** Page settings. All forms load together, so the YAML library is not imported here: the header has loaded it. */
export function Body({ view }: { view: ViewHandle }): ReactElement | undefined {
  const header = Header.all.get(view)!
  const [store, setStore] = useState(header.store)
  useEffect(() => void (store || header.load().then(setStore, view.context.report)), [store, header, view])
  return store && <Fields view={view} store={store} />
}

/** Leads to the YAML. */
export function actions(view: ViewHandle): ViewAction[] {
  const run = () => {
    view.closeForm()
    Header.all.get(view)?.showSource(true)
  }
  return [{ label: labelsOf(view.context).pageEditYaml, icon: Code, run }]
}
