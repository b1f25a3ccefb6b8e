import type { Editor } from '@tiptap/core'
import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide'
import { type ReactElement, useEffect, useMemo, useRef, useState, useSyncExternalStore } from 'react'
import type { Diagnostic } from '../../parser/diagnostics/diagnostic.ts'
import { Button } from '../../ui/button.tsx'
import { Icon } from '../../ui/icon.tsx'
import { countWhile } from '../../util/count-while.ts'
import { useHost } from '../host.ts'
import { FOLD } from '../menus/toolbar/folding.ts'
import type { PageStore } from '../store/page-store.ts'
import type { PaneFocus } from '../store/pane-focus.ts'
import { errorsFirst, type Findings, type PublishCheck } from './publish-check.ts'

const ICONS = { error: CircleAlert, warning: TriangleAlert, none: CircleCheck }
const ROWS_AT_A_TIME = 100

function useFindings(check: PublishCheck): Findings & { errors: number; warnings: number } {
  const findings = useSyncExternalStore(check.subscribe, () => check.findings)
  const errors = findings.diagnostics.filter(({ severity }) => severity === 'error').length
  return { ...findings, errors, warnings: findings.diagnostics.length - errors }
}

interface ProblemsButtonProps {
  editor: Editor
  check: PublishCheck
  pressed: boolean
  onClick(): void
}

/** The toolbar's count of problems, which opens their list. */
export function ProblemsButton({ editor, check, ...button }: ProblemsButtonProps): ReactElement {
  const { labels } = useHost(editor)
  const { errors, warnings } = useFindings(check)
  const worst = errors ? 'error' : warnings ? 'warning' : 'none'
  return (
    <Button
      className="rme-problems-button"
      data-severity={worst}
      data-fold={worst === 'none' ? FOLD.normal : FOLD.last}
      icon={ICONS[worst]}
      label={`${labels.problems}: ${labels.problemsCount(errors, warnings)}`}
      {...button}
    >
      {worst !== 'none' && String(errors + warnings)}
    </Button>
  )
}

interface ProblemListProps {
  editor: Editor
  store: PageStore
  check: PublishCheck
  paneFocus: PaneFocus
  onClose(): void
}

/** The page's problems, errors first. Each leads to its place, and has its fix beside it. */
export function ProblemList({ editor, store, check, paneFocus, onClose }: ProblemListProps): ReactElement {
  const { labels } = useHost(editor)
  const { text, diagnostics, errors, warnings } = useFindings(check)
  const [rows, setRows] = useState(ROWS_AT_A_TIME)
  const lineEnds = useMemo(() => Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index), [text])
  const panel = useRef<HTMLElement>(null)
  useEffect(() => {
    void check.run()
    panel.current?.focus({ preventScroll: true })
  }, [check])

  const goTo = ({ from }: Diagnostic) => {
    const caret = { anchor: from, head: from }
    store.selection.select(caret)
    store.selection.rawPane?.select(caret)
    paneFocus.focus()
  }
  const fix = (diagnostic: Diagnostic) => {
    const present = check.locate(diagnostic)
    if (!present) return
    goTo(present)
    check.fix(present)
  }

  const fixAll = () => {
    check.fixAll()
    // The button goes with the last fix, and undo should be a key away.
    paneFocus.focus()
  }

  return (
    <section
      ref={panel}
      className="rme-problems"
      aria-label={labels.problems}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && onClose()}
    >
      <div className="rme-bar">
        <span role="status">{labels.problemsCount(errors, warnings)}</span>
        {diagnostics.some(({ severity, fix }) => severity === 'error' && fix && !fix.isGuess) && (
          <Button variant="outline" onClick={fixAll}>
            {labels.problemsFixAll}
          </Button>
        )}
        <Button icon={X} label={labels.problemsClose} onClick={onClose} />
      </div>
      {!diagnostics.length && <p className="rme-note">{labels.problemsNone}</p>}
      <ul hidden={!diagnostics.length}>
        {errorsFirst(diagnostics)
          .slice(0, rows)
          .map((diagnostic, index) => (
            <li key={index} data-severity={diagnostic.severity}>
              <button
                type="button"
                className="rme-problem-place"
                onClick={() => goTo(check.locate(diagnostic) ?? diagnostic)}
              >
                <span
                  role="img"
                  aria-label={diagnostic.severity === 'error' ? labels.problemError : labels.problemWarning}
                >
                  <Icon icon={ICONS[diagnostic.severity]} />
                </span>
                <span>
                  {diagnostic.message}{' '}
                  <small>{labels.problemLine(countWhile(lineEnds, (end) => end < diagnostic.from) + 1)}</small>
                </span>
              </button>
              {diagnostic.fix && (
                <Button variant="outline" onClick={() => fix(diagnostic)}>
                  {diagnostic.fix.label}
                </Button>
              )}
            </li>
          ))}
        {diagnostics.length > rows && (
          <li>
            <Button onClick={() => setRows(rows + ROWS_AT_A_TIME)}>
              {labels.problemsMore(Math.min(ROWS_AT_A_TIME, diagnostics.length - rows))}
            </Button>
          </li>
        )}
      </ul>
    </section>
  )
}
