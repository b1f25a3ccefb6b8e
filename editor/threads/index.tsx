import type { Editor } from '@tiptap/core'
import type { ReactNode } from 'react'
import { useLoaded } from '../../ui/use-loaded.ts'
import { useHost } from '../host.ts'
import type { PageStore } from '../store/page-store.ts'

export interface ThreadsProps {
  editor: Editor
  store: PageStore
}

export interface PanesProps extends ThreadsProps {
  showsRich: boolean
  showsRaw: boolean
}

const load = () => import('./loaded.ts')

/** The code for threads. It is fetched only if the host gives some, or allows commenting. */
function useModule(editor: Editor, reportsFailure = false) {
  const host = useHost(editor)
  const wanted = host.props.threads ?? !!host.props.onThreadsChange
  const module = useLoaded(load, wanted, reportsFailure ? host.report : ignore)
  return wanted ? module : undefined
}

function ignore(): void {}

/** "Add comment", and the button that shows the threads. Without a toolbar to stand in, they get a bar of their own. */
export function ThreadButtons(props: ThreadsProps & { hasOwnBar?: boolean }): ReactNode {
  const module = useModule(props.editor)
  return module && <module.Buttons {...props} />
}

/** The page's threads: their highlights, and their margin or sheet. */
export function ThreadPanel(props: PanesProps): ReactNode {
  const module = useModule(props.editor, true)
  return module && <module.Panel {...props} />
}
