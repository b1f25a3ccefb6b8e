import { type Editor, isAndroid } from '@tiptap/core'
import { type ReactNode, useEffect, useLayoutEffect, useMemo, useState } from 'react'
import { ancestor } from '../../../extensions/editing/structure.ts'
import { searchEmoji } from '../../../extensions/emoji/search.ts'
import { isCell } from '../../../schema/traits.ts'
import { isMeant } from '../../../ui/is-meant.ts'
import { isComposing } from '../../../ui/keys.ts'
import { Listbox, useList } from '../../../ui/listbox.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { type Host, useHost } from '../../host.ts'
import { useSyntaxChoices } from '../../syntaxes/entries.ts'
import { useRangeAnchor } from '../anchors.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { blockEntries } from './block-entries.ts'
import { type Entry, searchEntries } from './entry.ts'
import { emojiEntry, glossaryEntries, variableEntries } from './inline-entries.ts'
import { runEntry } from './run-entry.ts'
import { dismissPicker, pickerKeys, type Trigger, typedOf } from './triggers.ts'

const MOST_SHOWN = 80

function entriesFor(editor: Editor, trigger: Trigger, query: string): Entry[] {
  if (trigger === '/') return searchEntries(blockEntries(editor), query)
  // Not for `:)`, `:D` or `:80`.
  if (trigger === ':') return /^(?:[a-z]\w|[+-]1|\d{3})/.test(query) ? searchEmoji(query).map(emojiEntry) : []
  const legacy = trigger === '<<'
  if (query.startsWith('glossary:')) return searchEntries(glossaryEntries(editor, legacy), query.slice(9))
  if (query.startsWith('user.')) return searchEntries(variableEntries(editor, legacy), query.slice(5))
  return searchEntries([...variableEntries(editor, legacy), ...glossaryEntries(editor, legacy)], query)
}

function labelOf(trigger: Trigger, { labels }: Host): string {
  return trigger === '/' ? labels.insert : trigger === ':' ? labels.emoji : labels.pickVariablesAndGlossary
}

/** The query, held while an input method composes. Android's keyboards compose every word, so there it is not. */
function useConfirmedQuery(editor: Editor): string {
  const read = () => typedOf(editor.state)?.query ?? ''
  const [query, setQuery] = useState(read)
  const [, setEnded] = useState(0)
  const typed = useEditorValue(editor, read)
  if (typed !== query && (!editor.view.composing || isAndroid())) setQuery(typed)
  useEffect(() => {
    // Confirming a candidate may change no text, and so make no transaction.
    const { dom } = editor.view
    const onEnd = () => setTimeout(() => setEnded((count) => count + 1))
    dom.addEventListener('compositionend', onEnd)
    return () => dom.removeEventListener('compositionend', onEnd)
  }, [editor])
  return query
}

function PickerList({ editor, trigger, from }: { editor: Editor; trigger: Trigger; from: number }): ReactNode {
  const host = useHost(editor)
  const query = useConfirmedQuery(editor)
  const anchor = useRangeAnchor(editor, { from, to: from + trigger.length })
  const choices = useSyntaxChoices(editor, trigger, query, from)
  const entries = useMemo(() => {
    if (choices) return choices
    const found = entriesFor(editor, trigger, query)
    return query ? found.slice(0, MOST_SHOWN) : found
  }, [editor, trigger, query, choices])

  const $from = editor.state.doc.resolve(from)
  const isReady = isMeant({ trigger, query, startsBlock: $from.parentOffset === 0 }, entries.at(0)?.label ?? '')
  // In a table, Tab after a path such as `/cards` is the way to the next cell.
  const tabMovesOn = trigger === '/' && !!ancestor($from, isCell)
  const pick = (entry: Entry) => runEntry(editor, entry, typedOf(editor.state)?.range)
  const list = useList(entries, query, pick, isReady ? 0 : -1)

  useLayoutEffect(() => {
    if (!entries.length) return
    pickerKeys.set(editor, (event) => {
      if (event.key !== 'Tab' || event.shiftKey || isComposing(event)) return list.handleKey(event)
      if (list.active < 0 || (tabMovesOn && !list.isChosen)) return false
      pick(entries[list.active])
      return true
    })
    const { dom } = editor.view
    const aria = { 'aria-autocomplete': 'list', 'aria-controls': list.id, 'aria-activedescendant': list.activeId }
    for (const [name, value] of Object.entries(aria)) if (value) dom.setAttribute(name, value)
    return () => {
      pickerKeys.delete(editor)
      for (const name of Object.keys(aria)) dom.removeAttribute(name)
    }
  })

  if (!entries.length) return null
  return (
    <Popover anchor={anchor} className="rme-picker" onClose={() => dismissPicker(editor)}>
      <Listbox list={list} label={choices ? host.labels.syntaxSuggestions : labelOf(trigger, host)} tabIndex={0} />
    </Popover>
  )
}

/** The list under a typed `/`, `{`, `<<` or `:`. With nothing to offer it shows nothing and takes no key. */
export function Picker({ editor }: { editor: Editor }): ReactNode {
  const trigger = useEditorValue(editor, () => (editor.isFocused ? typedOf(editor.state)?.trigger : undefined))
  const from = useEditorValue(editor, () => typedOf(editor.state)?.range.from)
  return trigger && from !== undefined && <PickerList key={trigger} editor={editor} trigger={trigger} from={from} />
}
