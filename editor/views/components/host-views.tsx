import type { Editor } from '@tiptap/core'
import { type ComponentType, memo, type ReactNode, useLayoutEffect } from 'react'
import { createPortal } from 'react-dom'
import type { ComponentViewProps } from '../../../extensions/component/description.ts'
import type { Props } from '../../../parser/props.ts'
import { Boundary } from '../../../ui/boundary.tsx'
import { useHost } from '../../host.ts'
import { controlsOf } from '../core/controls.ts'
import type { ComponentView } from './component.ts'
import { descriptionOf } from './kinds.ts'

interface HostedProps {
  view: ComponentView
  Drawing: ComponentType<ComponentViewProps>
  props: Props
}

function Hosted({ view, Drawing, props }: HostedProps): ReactNode {
  useLayoutEffect(() => view.hostDrawn())
  const Slot = view.node.isInline ? 'span' : 'div'
  return <Drawing props={props}>{view.contentDOM && <Slot ref={view.placeContent} />}</Drawing>
}

const Portal = memo(function Portal(hosted: HostedProps) {
  const { view, props } = hosted
  const drawn = (
    <Boundary retryOn={props} onError={(error) => view.fail(error)}>
      <Hosted {...hosted} />
    </Boundary>
  )
  return view.mount && createPortal(drawn, view.mount)
})

/** The host's views of its components, each in its place in the page and inside the host's React contexts. */
export function HostViews({ editor }: { editor: Editor }): ReactNode {
  const host = useHost(editor)
  return Array.from(controlsOf(editor).hosted, (view) => {
    const { name, props } = view.node.attrs
    const Drawing = descriptionOf(name, host)?.view
    return Drawing && <Portal key={view.key} view={view} Drawing={Drawing} props={props} />
  })
}
