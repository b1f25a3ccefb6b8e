import type { Editor } from '@tiptap/core'
import { type ReactElement, useCallback } from 'react'
import type { SyntaxCommand } from '../../../schema/syntax-menus.ts'
import { SearchList } from '../../../ui/fields.tsx'
import { Popover } from '../../../ui/popover.tsx'
import { SearchGrid } from '../../../ui/search-grid.tsx'
import { searchOptions } from '../../../ui/search.ts'
import { useHost } from '../../host.ts'
import { useRangeAnchor } from '../anchors.ts'
import { closeDialog } from '../panels.ts'
import { AskForm } from './ask-form.tsx'
import { insertEntries } from './entries.ts'
import { choiceCommand } from './markdown-choices.ts'
import { runEntry } from './run-entry.ts'

function pick(editor: Editor, entry: SyntaxCommand): void {
  closeDialog(editor)
  runEntry(editor, entry)
}

/** The Insert menu, under its button or at the caret. */
export function InsertDialog({ editor, anchor }: { editor: Editor; anchor?: Element }): ReactElement {
  const { labels } = useHost(editor)
  const caret = useRangeAnchor(editor, editor.state.selection)
  return (
    <Popover
      anchor={anchor ?? caret}
      label={labels.insert}
      className="rme-picker"
      onClose={(reason) => closeDialog(editor, reason)}
    >
      <SearchList
        label={labels.insertSearch}
        empty={labels.nothingFound}
        search={(query) => searchOptions(insertEntries(editor), query)}
        onPick={(entry) => pick(editor, entry)}
      />
    </Popover>
  )
}

/** An entry's submenu or questions, at the caret. */
export function EntryDialog({ editor, entry }: { editor: Editor; entry: SyntaxCommand }): ReactElement {
  const { labels } = useHost(editor)
  const caret = useRangeAnchor(editor, editor.state.selection)
  const { submenu } = entry
  const search = useCallback((query: string) => submenu?.search(query).map(choiceCommand) ?? [], [submenu])
  const list = submenu && {
    label: submenu.label,
    empty: labels.nothingFound,
    search,
    onPick: (line: SyntaxCommand) => pick(editor, line),
  }
  return (
    <Popover
      anchor={caret}
      label={entry.label}
      className={submenu && !submenu.isGrid ? 'rme-picker' : ''}
      onClose={(reason) => closeDialog(editor, reason)}
    >
      {list ? (
        submenu.isGrid ? (
          <SearchGrid name={entry.label} {...list} />
        ) : (
          <SearchList {...list} />
        )
      ) : (
        <AskForm editor={editor} entry={entry} />
      )}
    </Popover>
  )
}
