import type { Editor } from '@tiptap/core'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { lateData, lateViews } from '../../extensions/views.ts'
import type { PageStore } from '../store/page-store.ts'
import { markDrawn, redraw } from './redraw.ts'

const absentFrom = new WeakMap<Editor, Set<typeof lateData>>()

/** Notes what a new editor starts without. A host's own effect may bring it before `LateParts` is mounted. */
export function noteAbsentParts(editor: Editor): void {
  absentFrom.set(editor, new Set([lateData, lateViews].filter(({ value }) => !value)))
}

/**
 * Loads the parts that have not arrived: at once if the page has had to do without one, and otherwise after the first
 * screen. A new page that waits for one is `aria-busy`, and the style sheet hides it, so that it does not jump.
 */
function loadLateParts(editor: Editor, store: PageStore, onFailure: () => void): () => void {
  const absent = absentFrom.get(editor)!
  const loading = new Set<unknown>()
  const failed = new Set<unknown>()
  const { dom } = editor.view
  let isStopped = false
  let loads: number | undefined

  function update(): void {
    const missed = [...absent].filter(({ wasMissed }) => wasMissed)
    for (const part of missed) if (!failed.has(part)) void load(part)
    const isWaiting = missed.some((part) => loading.has(part))
    if (!isWaiting) dom.removeAttribute('aria-busy')
    else if (loads !== store.loads) dom.setAttribute('aria-busy', 'true')
    loads = store.loads
  }

  async function load(part: typeof lateData): Promise<void> {
    if (loading.has(part) || !absent.has(part)) return
    loading.add(part)
    const [result] = await Promise.allSettled([part.load()])
    loading.delete(part)
    if (isStopped || editor.isDestroyed) return
    if (result.status === 'fulfilled') {
      absent.delete(part)
      if (part === lateData && part.wasMissed) store.reparse()
      store.host.guard(() => (part.wasMissed ? redraw(editor) : markDrawn(editor)))
    } else if (part.wasMissed) {
      failed.add(part)
      store.host.report(result.reason)
      onFailure()
    }
    update()
  }

  const unsubscribe = store.subscribe(update)
  update()
  // The first screen is not on the display until the frame after the one that draws it.
  let frame = requestAnimationFrame(() => (frame = requestAnimationFrame(() => absent.forEach(load))))
  return () => {
    isStopped = true
    unsubscribe()
    cancelAnimationFrame(frame)
  }
}

/** Loads the views and data that the first load leaves out, and says so if the page needs one that cannot be had. */
export function LateParts({ editor, store }: { editor: Editor; store: PageStore }): ReactNode {
  const [hasFailed, setFailed] = useState(false)
  useLayoutEffect(() => loadLateParts(editor, store, () => setFailed(true)), [editor, store])
  return (
    hasFailed && (
      <p className="rme-notice" role="alert">
        {store.host.labels.viewsNotLoaded}
      </p>
    )
  )
}
