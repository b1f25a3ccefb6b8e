import { type KeyboardEvent, type ReactElement, useEffect, useId, useRef, useState } from 'react'
import type { ViewHandle } from '../../schema/view.ts'
import { diffText } from '../../serializer/diff.ts'
import { SelectField } from '../../ui/fields.tsx'
import { revealChild } from '../../ui/listbox.tsx'
import { languageOf } from '../code-block/languages.ts'
import { ownUndoStep } from '../editing/edit.ts'
import { labelsOf } from '../labels.ts'
import { codeOf, hasLine, type Highlight, type LineRange, parseHighlight, printHighlight, withLines } from './lines.ts'

function write(view: ViewHandle, highlight: Highlight): void {
  const { editorView } = view.context
  const pos = view.getPos()
  if (pos === undefined) return
  const { tr } = editorView.state
  for (const { from, to, insert } of diffText(view.node.textContent, printHighlight(highlight)).toReversed())
    tr.insertText(insert, pos + 1 + from, pos + 1 + to)
  editorView.dispatch(ownUndoStep(tr))
}

interface LineListProps {
  view: ViewHandle
  lines: string[]
  ranges: LineRange[]
  onChange(ranges: LineRange[]): void
}

/** All lines of the code. A click or Space turns one on or off, and Shift carries that on over a run of them. */
function LineList({ view, lines, ranges, onChange }: LineListProps): ReactElement {
  const id = useId()
  const ref = useRef<HTMLDivElement>(null)
  const [wanted, setWanted] = useState(ranges[0]?.from ?? 1)
  const clamp = (line: number) => Math.max(1, Math.min(line, lines.length))
  const active = clamp(wanted)
  useEffect(() => revealChild(ref.current, `[data-line="${active}"]`), [active])

  function choose(line: number, isRun: boolean): void {
    const run = { from: Math.min(line, active), to: Math.max(line, active) }
    setWanted(line)
    if (isRun) onChange(withLines(ranges, run, hasLine(ranges, active)))
    else onChange(withLines(ranges, { from: line, to: line }, !hasLine(ranges, line)))
  }

  function onKeyDown(event: KeyboardEvent): void {
    const to = { ArrowUp: active - 1, ArrowDown: active + 1, Home: 1, End: lines.length }[event.key]
    if (to !== undefined && event.shiftKey) choose(clamp(to), true)
    else if (to !== undefined) setWanted(clamp(to))
    else if (event.key === ' ') choose(active, false)
    else if (event.key === 'Enter') view.closeForm()
    else return
    event.preventDefault()
  }

  return (
    <div
      ref={ref}
      className="rme-step-lines"
      role="listbox"
      aria-label={view.name}
      aria-multiselectable
      aria-activedescendant={`${id}-${active}`}
      tabIndex={0}
      data-autofocus
      onKeyDown={onKeyDown}
    >
      {lines.map((text, index) => (
        <div
          key={index}
          id={`${id}-${index + 1}`}
          role="option"
          aria-label={`${index + 1} ${text.trim()}`}
          aria-selected={hasLine(ranges, index + 1)}
          data-line={index + 1}
          data-active={index + 1 === active || undefined}
          onClick={({ shiftKey }) => choose(index + 1, shiftKey)}
        >
          <span>{text}</span>
        </div>
      ))}
    </div>
  )
}

/** The language of a step's lines, and the lines. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const labels = labelsOf(view.context)
  const highlight = parseHighlight(view.node.textContent)!
  const { language, ranges } = highlight
  const blocks = view.context.nodesOfType('codeBlock')
  const lines = codeOf(blocks, language)?.textContent.split('\n')
  // A language that the comment could not hold is not offered.
  const words: string[] = [...blocks.flatMap(({ attrs }) => attrs.language ?? []), language]
  const options = [...new Set(words)]
    .filter((value) => parseHighlight(`${value}@`))
    .map((value) => ({ value, label: languageOf(value)?.name ?? value }))
  return (
    <>
      <SelectField
        label={labels.stepLanguage}
        value={language}
        options={options}
        onChange={(chosen) => write(view, { ...highlight, language: chosen })}
      />
      {lines && (
        <LineList
          view={view}
          lines={lines}
          ranges={ranges}
          onChange={(all) => write(view, { ...highlight, ranges: all })}
        />
      )}
      <p className="rme-note rme-step-hint">{lines ? labels.stepHint : labels.stepNoCode(language)}</p>
    </>
  )
}
