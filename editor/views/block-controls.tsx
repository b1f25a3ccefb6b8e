import type { Editor } from '@tiptap/core'
import { memo, type ReactNode, useSyncExternalStore } from 'react'
import { createPortal } from 'react-dom'
import { builtInViews, lateViews } from '../../extensions/views.ts'
import { Boundary } from '../../ui/boundary.tsx'
import { preload, useLoaded } from '../../ui/use-loaded.ts'
import { useHost } from '../host.ts'
import { controlsOf } from './controls.ts'

/** The features' forms load with the first one. A form that had to wait would let keys meant for it reach the page. */
async function loadForms() {
  const ofFeatures = Promise.allSettled([lateViews.load()]).then(() =>
    Promise.allSettled(builtInViews().map(({ form }) => form && preload(form))),
  )
  const { Forms } = await import('./forms.tsx')
  await ofFeatures
  return { Forms }
}

const Rendered = ({ render }: { render(): unknown }): ReactNode => render() as ReactNode

/** All that React draws for the page: the form or bar of the node in use, and the React content inside views. */
export const BlockControls = memo(function BlockControls({ editor }: { editor: Editor }): ReactNode {
  const { report } = useHost(editor)
  const controls = controlsOf(editor)
  useSyncExternalStore(controls.subscribe, controls.version, controls.version)
  const wanted = controls.form ?? controls.selected
  const module = useLoaded(loadForms, wanted, report)
  return (
    <>
      {Array.from(controls.portals, ([view, { holder, render }]) =>
        createPortal(
          <Boundary retryOn={view.node} onError={report}>
            <Rendered render={render} />
          </Boundary>,
          holder,
          view.key,
        ),
      )}
      <Boundary retryOn={wanted} onError={report}>
        {wanted && module && <module.Forms editor={editor} />}
      </Boundary>
    </>
  )
})
