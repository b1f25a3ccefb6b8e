import type { ReactNode } from 'react'
import { useLoaded } from '../../../ui/use-loaded.ts'
import { hostOf } from '../../host.ts'
import { usePanels } from '../panels.ts'
import type { OutlineProps } from './outline-panel.tsx'

const load = () => import('./outline-panel.tsx')

/** The page's headings, once the writer has asked for them. */
export function Outline(props: OutlineProps): ReactNode {
  const { editor } = props
  const { outline = false } = usePanels(editor)
  const module = useLoaded(load, outline, hostOf(editor).report)
  return outline && module && <module.OutlinePanel {...props} />
}
