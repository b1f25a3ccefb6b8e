import type { Editor } from '@tiptap/core'
import { memo, type ReactNode, useSyncExternalStore } from 'react'
import { Boundary } from '../../ui/boundary.tsx'
import { useLoaded } from '../../ui/use-loaded.ts'
import { hostOf } from '../host.ts'
import { HostViews } from './components/host-views.tsx'
import { controlsOf } from './core/controls.ts'

const loadPanels = () => import('./panels/panels.tsx')

/** All that React draws for the page: the form or bar of the block in use, and the host's views of its components. */
export const BlockControls = memo(function BlockControls({ editor }: { editor: Editor }): ReactNode {
  const controls = controlsOf(editor)
  useSyncExternalStore(controls.subscribe, controls.version, controls.version)
  const wanted = controls.panel ?? controls.selected
  const module = useLoaded(loadPanels, wanted, hostOf(editor).report)
  return (
    <>
      <HostViews editor={editor} />
      <Boundary retryOn={wanted} onError={hostOf(editor).report}>
        {wanted && module && <module.Panels editor={editor} />}
      </Boundary>
    </>
  )
})
