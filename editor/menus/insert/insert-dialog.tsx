import type { Editor } from '@tiptap/core'
import type { ReactElement } from 'react'
import { EmojiPicker } from '../../../extensions/emoji/picker.tsx'
import { SearchList } from '../../../ui/fields.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { hostOf, useHost } from '../../host.ts'
import { useRangeAnchor } from '../anchors.ts'
import { closeDialog, type Dialog } from '../panels.ts'
import { AskForm } from './ask-form.tsx'
import { blockEntries } from './block-entries.ts'
import { type Entry, searchEntries } from './entry.ts'
import { emojiEntry, glossaryEntries, glossaryEntry, variableEntries, variableEntry } from './inline-entries.ts'
import { runEntry } from './run-entry.ts'

/** The toolbar's Insert menu, and what an entry opens when it needs to know more. */
export function InsertDialog({ editor, dialog }: { editor: Editor; dialog: Dialog }): ReactElement {
  const { labels } = useHost(editor)
  const caret = useRangeAnchor(editor, editor.state.selection)
  const pick = (entry: Entry) => {
    closeDialog(editor)
    runEntry(editor, entry)
  }

  /** The host's names, and last the typed one, since a page may use a name that the host has not listed. */
  const searchNames = (query: string): Entry[] => {
    const isVariable = dialog.kind === 'variable'
    const found = searchEntries(isVariable ? variableEntries(editor) : glossaryEntries(editor), query)
    const name = query.trim()
    if (!/^[^<>]+$/.test(name) || found.some(({ label }) => label === name)) return found
    const typed = isVariable ? variableEntry({ name }) : glossaryEntry({ term: name })
    return [...found, { ...typed, label: labels.pickTyped(name) }]
  }

  let label: string
  let content: ReactElement
  if (dialog.kind === 'ask') {
    label = dialog.entry.label
    content = <AskForm editor={editor} entry={dialog.entry} />
  } else if (dialog.kind === 'emoji') {
    label = labels.emoji
    content = <EmojiPicker host={hostOf(editor)} onPick={(emoji) => pick(emojiEntry(emoji))} />
  } else if (dialog.kind === 'insert') {
    const search = (query: string) => searchEntries(blockEntries(editor), query)
    label = labels.insert
    content = <SearchList label={labels.insertSearch} empty={labels.nothingFound} search={search} onPick={pick} />
  } else {
    label = dialog.kind === 'variable' ? labels.insertVariable : labels.insertGlossaryTerm
    content = <SearchList label={labels.pickSearch} empty={labels.nothingFound} search={searchNames} onPick={pick} />
  }

  return (
    <Popover
      anchor={(dialog.kind === 'insert' && dialog.anchor) || caret}
      label={label}
      className={dialog.kind === 'ask' || dialog.kind === 'emoji' ? '' : 'rme-picker'}
      onClose={(reason) => closeDialog(editor, reason)}
    >
      {content}
    </Popover>
  )
}
