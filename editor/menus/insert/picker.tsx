import { type Editor, isAndroid } from '@tiptap/core'
import { type ReactNode, useEffect, useMemo, useState } from 'react'
import { ancestor } from '../../../extensions/editing/structure.ts'
import type { SyntaxCommand, MenuPicker } from '../../../schema/syntax-menus.ts'
import { isCell } from '../../../schema/traits.ts'
import { isComposing } from '../../../ui/keys.ts'
import { useList } from '../../../ui/listbox.tsx'
import { joinResults } from '../../../ui/search.ts'
import { useHost } from '../../host.ts'
import { useRangeAnchor } from '../anchors.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { CaretList } from './caret-list.tsx'
import { pickersOf } from './entries.ts'
import { findTrigger, selectsFirst } from './find-trigger.ts'
import { choiceCommand, textBefore } from './markdown-choices.ts'
import { runEntry } from './run-entry.ts'
import { dismissPicker, typedOf, watchTriggers } from './triggers.ts'

const MOST_SHOWN = 80

type Results = SyntaxCommand[][]

const hasArrived = (results: ReturnType<MenuPicker['search']>[]): results is Results => results.every(Array.isArray)

/** What some pickers offer for a query. While one is awaited the last answer stays, and a late answer is dropped. */
function useChoices(editor: Editor, trigger: string, query: string, from: number): SyntaxCommand[] {
  const [awaited, setAwaited] = useState<Results>([])
  const results = useMemo(() => {
    const before = textBefore(editor.state.doc.resolve(from))
    return pickersOf(editor)
      .filter((picker) => picker.trigger === trigger)
      .map(({ search }) => search(query, before))
  }, [editor, trigger, query, from])
  useEffect(() => {
    if (hasArrived(results)) return
    let isWanted = true
    void Promise.all(results).then((lists) => isWanted && setAwaited(lists))
    return () => void (isWanted = false)
  }, [results])

  const found = joinResults(hasArrived(results) ? results : awaited, query)
  // Two syntaxes with one trigger may offer the same Markdown.
  const distinct = new Map((query ? found.slice(0, MOST_SHOWN) : found).map((line) => [line.markdown || line, line]))
  return Array.from(distinct.values(), choiceCommand)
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

function PickerList({ editor, picker, from }: { editor: Editor; picker: MenuPicker; from: number }): ReactNode {
  const { labels } = useHost(editor)
  const { trigger } = picker
  const query = useConfirmedQuery(editor)
  const anchor = useRangeAnchor(editor, { from, to: from + trigger.length })
  const entries = useChoices(editor, trigger, query, from)

  const $from = editor.state.doc.resolve(from)
  const isReady = entries.length > 0 && selectsFirst(picker, query, entries[0].label)
  // In a cell, Tab after a path such as `/cards` goes to the next cell.
  const tabMovesOn = trigger === '/' && !!ancestor($from, isCell)
  const pick = (entry: SyntaxCommand) => runEntry(editor, entry, { typed: typedOf(editor.state)?.range })
  const list = useList(entries, query, pick, isReady ? 0 : -1)

  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Tab' || event.shiftKey || isComposing(event)) return list.handleKey(event)
    if (list.active < 0 || (tabMovesOn && !list.isChosen)) return false
    pick(entries[list.active])
    return true
  }

  if (!entries.length) return null
  const label = picker.label ?? labels.syntaxSuggestions
  return <CaretList {...{ editor, anchor, label, list, onKey }} onClose={() => dismissPicker(editor)} />
}

/** The list under a typed trigger, such as `/`. With nothing to offer it shows nothing and takes no key. */
export function Picker({ editor }: { editor: Editor }): ReactNode {
  const trigger = useEditorValue(editor, () => (editor.isFocused ? typedOf(editor.state)?.trigger : undefined))
  const from = useEditorValue(editor, () => typedOf(editor.state)?.range.from)
  const picker = trigger && pickersOf(editor).find((each) => each.trigger === trigger)
  return picker && from !== undefined && <PickerList key={trigger} editor={editor} picker={picker} from={from} />
}

/** Makes the editor notice the pickers' triggers. */
export function useTriggers(editor: Editor): void {
  useEffect(
    () => watchTriggers(editor, ($pos) => findTrigger($pos, pickersOf(editor), editor.view.composing)),
    [editor],
  )
}
