import type { Editor } from '@tiptap/core'
import { type ReactNode, useEffect, useState } from 'react'
import { lateViews } from '../../extensions/views.ts'
import { useLoaded } from '../../ui/use-loaded.ts'
import { hostOf } from '../host.ts'
import { setPanels, usePanels } from './panels.ts'
import { preloadButtonMenus } from './toolbar/buttons.tsx'

// An entry may open the form of the block that it inserts, which takes the block's view.
const load = async () => (await Promise.all([import('./loaded-menus.tsx'), preloadButtonMenus(), lateViews.load()]))[0]

/** Every menu but the toolbar. They load when the writer first points at the editor or puts the focus in it. */
export function Menus({ editor }: { editor: Editor }): ReactNode {
  const panels = usePanels(editor)
  const [approaches, setApproaches] = useState(() => Number(editor.isFocused))
  const module = useLoaded(load, panels.dialog ?? panels.find ?? approaches, hostOf(editor).report)

  useEffect(() => {
    const root = editor.view.dom.closest('.rme')
    if (module || !root) return
    const listening = new AbortController()
    for (const type of ['pointerenter', 'focusin']) {
      root.addEventListener(type, () => setApproaches((count) => count + 1), { signal: listening.signal })
    }
    return () => listening.abort()
  }, [editor, module])
  useEffect(() => () => void setPanels(editor, { dialog: undefined, find: undefined }), [editor])

  return module && <module.LoadedMenus editor={editor} />
}
