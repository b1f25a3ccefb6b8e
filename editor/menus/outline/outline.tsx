import type { Editor } from '@tiptap/core'
import type { ReactNode } from 'react'
import { useLoaded } from '../../../ui/use-loaded.ts'
import { hostOf } from '../../host.ts'
import { usePanels } from '../panels.ts'

const load = () => import('./outline-panel.tsx')

/** The page's headings, once the writer has asked for them. */
export function Outline({ editor }: { editor: Editor }): ReactNode {
  const { outline = false } = usePanels(editor)
  const module = useLoaded(load, outline, hostOf(editor).report)
  return outline && module && <module.OutlinePanel editor={editor} />
}
