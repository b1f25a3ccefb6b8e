import type { Editor, Range } from '@tiptap/core'
import type { Node } from '@tiptap/pm/model'
import { NodeSelection, Selection, TextSelection } from '@tiptap/pm/state'
import { ArrowDown, ArrowUp, CaseSensitive, Regex, WholeWord, X } from 'lucide'
import { type KeyboardEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { createPortal } from 'react-dom'
import { ownUndoStep } from '../../../extensions/editing/edit.ts'
import { latestPage } from '../../../kit/source.ts'
import { Button } from '../../../ui/button.tsx'
import { isComposing, historyKey } from '../../../ui/keys.ts'
import { isShortcut } from '../../../ui/shortcut.ts'
import { useHost } from '../../host.ts'
import { scrollToPosition } from '../../scrolling.ts'
import { highlight } from '../highlights.ts'
import { setPanels } from '../panels.ts'
import { useEditorValue } from '../use-editor-value.ts'
import { createFinder, type Match } from './matches.ts'
import { problemWith, type Query } from './pattern.ts'
import { replaceMatches } from './replace.ts'

const SWITCHES = [
  { option: 'matchCase', icon: CaseSensitive, label: 'findMatchCase' },
  { option: 'wholeWord', icon: WholeWord, label: 'findWholeWord' },
  { option: 'regExp', icon: Regex, label: 'findRegExp' },
] as const

const searchFor = (query: Query) => ({ query, find: createFinder(query) })

/** How many matches on each side of the current one are drawn. */
const DRAWN = 300

/** The index of the first match from a position on, going round at the end. */
const indexFrom = (matches: Range[], pos: number): number =>
  Math.max(
    0,
    matches.findIndex(({ from }) => from >= pos),
  )

/** A match in an attribute has no text to select. The caret goes into its node, which opens any closed block round it. */
function selectionOf(doc: Node, { from, to, path }: Match): Selection {
  if (!path) return TextSelection.create(doc, from, to)
  if (doc.resolve(from).parent.inlineContent) return TextSelection.create(doc, from)
  const inside = Selection.findFrom(doc.resolve(from), 1, true)
  return inside && inside.to < to ? inside : NodeSelection.create(doc, from)
}

/** How many characters of an attribute are shown on each side of a match. */
const CONTEXT = 30

/** Shows a match in an attribute, since the page may show it nowhere, as with alt text. */
function InAttribute({ name, found }: { name: string; found: RegExpExecArray }): ReactNode {
  const { input, index, 0: text } = found
  const end = index + text.length
  return (
    <>
      {name}: {index > CONTEXT && '…'}
      {input.slice(Math.max(0, index - CONTEXT), index)}
      <mark>{text}</mark>
      {input.slice(end, end + CONTEXT)}
      {end + CONTEXT < input.length && '…'}
    </>
  )
}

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
  const [{ query, find }, setSearch] = useState(() => searchFor({ text: '' }))
  const [replacement, setReplacement] = useState('')
  const [done, setDone] = useState<{ count: number; matches: Match[] }>()
  // Several matches in attributes can have one selection, so the selection alone does not say which is the current one.
  const [chosen, setChosen] = useState<{ match: Match; selection: Selection }>()

  const [served, setServed] = useState<object>()
  if (served !== request) {
    setServed(request)
    const selected = selectedText(editor)
    // The selection is often the current match, whose text must not replace the regular expression that found it.
    if (selected && !query.regExp) setSearch(searchFor({ ...query, text: selected }))
  }
  useLayoutEffect(() => {
    const toolbar = bar.current?.closest('.rme')?.querySelector<HTMLElement>('.rme-toolbar')
    if (bar.current) bar.current.style.top = `calc(var(--rme-sticky-top) + ${toolbar?.offsetHeight ?? 0}px)`
    field.current?.focus({ preventScroll: true })
    field.current?.select()
  }, [request])

  const matches = useEditorValue(editor, () => find(editor.state.doc))
  const current = useEditorValue(editor, () => {
    const { selection } = editor.state
    const index = chosen?.selection.eq(selection) ? matches.indexOf(chosen.match) : -1
    return index < 0 ? indexFrom(matches, selection.from) : index
  })
  const match: Match | undefined = matches[current]

  useEffect(() => {
    if (editor.view.composing) return
    const drawn = matches.slice(Math.max(0, current - DRAWN), current + DRAWN).map((each) => {
      const name = each.path ? 'rme-match-owner' : 'rme-match'
      const className = each === matches[current] ? `${name} ${name}-current` : name
      return { from: each.from, to: each.to, className, isBlock: !!each.path && !each.mark }
    })
    highlight(editor, 'find', drawn)
  }, [editor, matches, current])
  useEffect(() => () => highlight(editor, 'find', []), [editor])

  const select = (next: Match | undefined) => {
    if (!next) return
    const selection = selectionOf(editor.state.doc, next)
    setChosen({ match: next, selection })
    editor.view.dispatch(editor.state.tr.setSelection(selection))
    scrollToPosition(editor, selection.from, 'ifHidden')
  }
  const isOnMatch = () => !!match && selectionOf(editor.state.doc, match).eq(editor.state.selection)
  const search = (change: Partial<Query>) => {
    const next = searchFor({ ...query, ...change })
    setSearch(next)
    const found = next.find(editor.state.doc)
    select(found[indexFrom(found, isOnMatch() ? match.from : editor.state.selection.from)])
  }
  const step = (by: 1 | -1) => select(matches.at((current + (isOnMatch() || by < 0 ? by : 0)) % matches.length))
  const replace = (some: Match[]) => {
    if (!some.length) return
    const tr = ownUndoStep(editor.state.tr)
    const count = replaceMatches(tr, some, { query, text: replacement, language: latestPage(editor.state).language })
    const [first] = some
    const after = Math.min(tr.doc.content.size, first.path ? first.from : first.from + replacement.length)
    editor.view.dispatch(tr.setSelection(Selection.near(tr.doc.resolve(after))))
    if (tr.docChanged) undoable.current++
    const left = find(editor.state.doc)
    if (some === matches) setDone({ count, matches: left })
    // The replacement can hold matches of its own, so the next one is counted from the end.
    else select(left[left.length - (matches.length - current - 1)] ?? left[0])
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
    else if (historyKey(event.nativeEvent) === 'undo' && undoable.current) {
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
  const problem = problemWith(query)
  let status = none ? query.text && !problem && labels.findNone : labels.findCount(current + 1, matches.length)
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
            aria-invalid={!!problem}
            value={query.text}
            onChange={(event) => search({ text: event.target.value })}
          />
          <span role="status">{status}</span>
        </div>
        {SWITCHES.map(({ option, icon, label }) => (
          <Button
            key={option}
            icon={icon}
            label={labels[label]}
            pressed={!!query[option]}
            onClick={() => search({ [option]: !query[option] })}
          />
        ))}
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
      {problem && (
        <p className="rme-find-note" role="alert">
          {labels.findBadExpression(problem)}
        </p>
      )}
      {match && (match.isAddress || match.path) && (
        <p className="rme-find-note" aria-live="polite">
          {match.isAddress ? (
            labels.findInAddress
          ) : (
            <InAttribute name={labels.findAttribute(match.path?.split('.').at(-1) ?? '')} found={match.found} />
          )}
        </p>
      )}
      <Button icon={X} label={labels.findClose} keys="Esc" onClick={close} />
    </div>
  )
  // The bar is drawn under the toolbar, outside the pane that scrolls.
  return root && createPortal(content, root)
}
