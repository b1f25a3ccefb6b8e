import type { Editor, Range } from '@tiptap/core'
import { Selection, TextSelection } from '@tiptap/pm/state'
import { ArrowDown, ArrowUp, CaseSensitive, X } from 'lucide'
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { ownUndoStep } from '../../../extensions/editing/edit.ts'
import { useHost } from '../../host.ts'
import { isShortcut } from '../../shortcut.ts'
import { Button } from '../../ui/button.tsx'
import { isComposing, travelOf } from '../../ui/keys.ts'
import { scrollToPosition } from '../anchors.ts'
import { highlight } from '../highlights.ts'
import { setPanels } from '../panels.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { createFinder, replaceMatches } from './matches.ts'

/** How many matches on each side of the current one are drawn. */
const DRAWN = 300

/** The index of the first match from a position on, going round at the end. */
const indexFrom = (matches: Range[], pos: number): number =>
  Math.max(
    0,
    matches.findIndex(({ from }) => from >= pos),
  )

function selectedText({ state: { doc, selection } }: Editor): string {
  const { $from, $to } = selection
  return $from.sameParent($to) && $from.parent.inlineContent ? doc.textBetween($from.pos, $to.pos).split('\n')[0] : ''
}

/** Find and replace. The current match is the editor's selection, so closing the bar leaves the writer on it. */
export function FindBar({ editor, request }: { editor: Editor; request: object }): ReactNode {
  const { labels } = useHost(editor)
  const bar = useRef<HTMLDivElement>(null)
  const field = useRef<HTMLInputElement>(null)
  // Mod-Z takes back the replacements made since the writer last typed in a field, though the focus is in one.
  const undoable = useRef(0)
  const [query, setQuery] = useState('')
  const [replacement, setReplacement] = useState('')
  const [matchCase, setMatchCase] = useState(false)
  const [done, setDone] = useState<{ count: number; matches: Range[] }>()

  const [served, setServed] = useState<object>()
  if (served !== request) {
    setServed(request)
    setQuery(selectedText(editor) || query)
  }
  useLayoutEffect(() => {
    const toolbar = bar.current?.closest('.rme')?.querySelector<HTMLElement>('.rme-toolbar')
    if (bar.current) bar.current.style.top = `${toolbar?.offsetHeight ?? 0}px`
    field.current?.focus({ preventScroll: true })
    field.current?.select()
  }, [request])

  const find = useMemo(() => createFinder(query, matchCase), [query, matchCase])
  const matches = useEditorValue(editor, () => find(editor.state.doc))
  const current = useEditorValue(editor, () => indexFrom(matches, editor.state.selection.from))

  useEffect(() => {
    if (editor.view.composing) return
    const drawn = matches.slice(Math.max(0, current - DRAWN), current + DRAWN)
    const classOf = (match: Range) => (match === matches[current] ? 'rme-match rme-match-current' : 'rme-match')
    highlight(
      editor,
      'find',
      drawn.map((match) => ({ ...match, className: classOf(match) })),
    )
  }, [editor, matches, current])
  useEffect(() => () => highlight(editor, 'find', []), [editor])

  const select = (match: Range | undefined) => {
    if (!match) return
    editor.view.dispatch(editor.state.tr.setSelection(TextSelection.create(editor.state.doc, match.from, match.to)))
    scrollToPosition(editor, match.from, 'ifHidden')
  }
  const selectFrom = (found: Range[], pos: number) => select(found[indexFrom(found, pos)])
  const search = (text: string, exact: boolean) => {
    setQuery(text)
    setMatchCase(exact)
    selectFrom(createFinder(text, exact)(editor.state.doc), editor.state.selection.from)
  }
  const step = (by: 1 | -1) => {
    const { from, to } = editor.state.selection
    const isOnIt = from === matches[current]?.from && to === matches[current].to
    select(matches.at((current + (isOnIt || by < 0 ? by : 0)) % matches.length))
  }
  const replace = (chosen: Range[]) => {
    if (!chosen.length) return
    const tr = ownUndoStep(editor.state.tr)
    replaceMatches(tr, chosen, replacement)
    const after = chosen[0].from + replacement.length
    editor.view.dispatch(tr.setSelection(Selection.near(tr.doc.resolve(after))))
    if (tr.docChanged) undoable.current++
    if (chosen === matches) setDone({ count: chosen.length, matches: find(editor.state.doc) })
    else selectFrom(find(editor.state.doc), after)
  }
  const replaceCurrent = () => replace(matches.slice(current, current + 1))
  const close = () => {
    setPanels(editor, { find: undefined })
    editor.view.focus()
  }

  const onKeyDown = (event: KeyboardEvent) => {
    if (isComposing(event.nativeEvent)) return
    if (event.key === 'Escape') close()
    else if (isShortcut(event, 'f')) setPanels(editor, { find: {} })
    else if (travelOf(event.nativeEvent) === 'undo' && undoable.current) {
      undoable.current--
      editor.commands.undo()
    } else if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return
    else if (event.target === field.current) step(event.shiftKey ? -1 : 1)
    else if (event.ctrlKey || event.metaKey) replace(matches)
    else replaceCurrent()
    event.preventDefault()
    event.stopPropagation()
  }

  const none = !matches.length
  let status = none ? query && labels.findNone : labels.findCount(current + 1, matches.length)
  if (done?.matches === matches) status = labels.findReplaced(done.count)
  const root = editor.view.dom.closest('.rme')
  const content = (
    <div
      ref={bar}
      className="rme-find"
      role="search"
      aria-label={labels.findAndReplace}
      onKeyDown={onKeyDown}
      onInput={() => (undoable.current = 0)}
    >
      <div className="rme-row">
        <div className="rme-find-field">
          <input
            ref={field}
            className="rme-input"
            aria-label={labels.find}
            placeholder={labels.find}
            spellCheck={false}
            value={query}
            onChange={(event) => search(event.target.value, matchCase)}
          />
          <span role="status">{status}</span>
        </div>
        <Button
          icon={CaseSensitive}
          label={labels.findMatchCase}
          pressed={matchCase}
          onClick={() => search(query, !matchCase)}
        />
        <Button
          icon={ArrowUp}
          label={labels.findPrevious}
          keys="Shift-Enter"
          aria-disabled={none}
          onClick={() => step(-1)}
        />
        <Button icon={ArrowDown} label={labels.findNext} keys="Enter" aria-disabled={none} onClick={() => step(1)} />
      </div>
      <div className="rme-row">
        <input
          className="rme-input"
          aria-label={labels.findReplaceWith}
          placeholder={labels.findReplaceWith}
          spellCheck={false}
          value={replacement}
          onChange={(event) => setReplacement(event.target.value)}
        />
        <Button variant="outline" aria-disabled={none} onClick={replaceCurrent}>
          {labels.findReplace}
        </Button>
        <Button variant="outline" aria-disabled={none} onClick={() => replace(matches)}>
          {labels.findReplaceAll}
        </Button>
      </div>
      <Button icon={X} label={labels.findClose} keys="Esc" onClick={close} />
    </div>
  )
  // It lies under the toolbar, outside the pane that scrolls.
  return root && createPortal(content, root)
}
