import type { Editor } from '@tiptap/core'
import { FileDiff } from 'lucide'
import { createContext, type ReactElement, type ReactNode, useContext } from 'react'
import { Boundary } from '../../ui/boundary.tsx'
import { Button } from '../../ui/button.tsx'
import { hostOf, useHost } from '../host.ts'
import { FOLD } from '../menus/toolbar/folding.ts'
import type { Mode, ReadmeEditorProps } from '../props.ts'

/** The `toolbar` prop. It is new on each render of the host, and a context lets just the host's controls follow it. */
export const HostToolbar = createContext<ReadmeEditorProps['toolbar']>(true)

function Rendered({ render, editor }: { render(editor: Editor): ReactNode; editor: Editor }) {
  return render(editor)
}

/** The host's own controls. */
export function HostControls({ editor }: { editor: Editor }): ReactNode {
  const toolbar = useContext(HostToolbar)
  if (typeof toolbar !== 'function') return null
  return (
    <Boundary onError={hostOf(editor).report} retryOn={editor.state.doc}>
      <Rendered render={toolbar} editor={editor} />
    </Boundary>
  )
}

/** The button that shows and hides Changes. */
export function ChangesButton(props: { editor: Editor; pressed: boolean; onClick(): void }): ReactElement {
  const { editor, ...button } = props
  return <Button icon={FileDiff} label={useHost(editor).labels.changes} {...button} />
}

interface ModeSwitchProps {
  editor: Editor
  mode: Mode
  isRawOnly: boolean
  onChoose(mode: Mode): void
  /** Called when the writer seems about to choose. */
  onApproach(): void
}

/** Rich, Raw and Split. */
export function ModeSwitch({ editor, mode, isRawOnly, onChoose, onApproach }: ModeSwitchProps): ReactElement {
  const { labels } = useHost(editor)
  const names = { rich: labels.modeRich, raw: labels.modeRaw, split: labels.modeSplit }
  return (
    <div
      className="rme-modes"
      role="group"
      data-fold={FOLD.late}
      aria-label={labels.modeSwitch}
      onPointerEnter={onApproach}
      onFocus={onApproach}
    >
      {(['rich', 'raw', 'split'] as const).map((each) => (
        <Button
          key={each}
          pressed={each === mode}
          disabled={isRawOnly && each !== 'raw'}
          onClick={() => onChoose(each)}
        >
          {names[each]}
        </Button>
      ))}
    </div>
  )
}
