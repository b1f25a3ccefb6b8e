import { type RefObject, useEffect, useRef } from 'react'
import { watchSize } from '../../../ui/observe.ts'

/**
 * The values of `data-fold`, in the order in which controls leave a toolbar that is too narrow for them. A button
 * without the attribute is `normal`, and one with `never` stays. A folded button is listed in the More menu.
 */
export const FOLD = { first: 1, early: 2, soon: 3, normal: 4, late: 5, last: 6 }

const rankOf = ({ dataset }: HTMLElement): number => Number(dataset.fold ?? FOLD.normal)

/** Sets `data-folded` on the controls that do not fit in a row. */
function fold(row: HTMLElement): void {
  const controls = Array.from(row.querySelectorAll<HTMLElement>('[data-fold], button')).filter((control) =>
    control.dataset.fold ? control.dataset.fold !== 'never' : !control.closest('[data-fold]'),
  )
  const fits = () => row.scrollWidth <= row.clientWidth
  const setAll = (isFolded: boolean) => {
    row.toggleAttribute('data-folding', isFolded)
    for (const control of controls) control.toggleAttribute('data-folded', isFolded)
  }
  const focused = row.querySelector<HTMLElement>(':focus')
  setAll(false)
  if (fits()) return
  setAll(true)
  // The most used come back first. Where a wide one does not fit, a narrower one after it still may.
  for (const control of controls.sort((a, b) => rankOf(b) - rankOf(a))) {
    control.toggleAttribute('data-folded', false)
    control.toggleAttribute('data-folded', !fits())
  }
  if (focused?.closest('[data-folded]')) row.querySelector<HTMLElement>('[data-more]')?.focus()
}

/** Keeps a row of the toolbar within its width, as the editor is resized and as buttons come and go. */
export function useFolding(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const row = ref.current
    if (!row) return
    let stopSizes = () => {}
    // Observing again calls `fold` after the next layout and before the paint, so no layout is forced early.
    const foldSoon = () => {
      stopSizes()
      stopSizes = watchSize(row, () => fold(row))
    }
    // The block type changes as the caret moves, but its width does not.
    const changes = new MutationObserver((records) => {
      if (records.some(({ target }) => !row.querySelector('.rme-block-type')?.contains(target))) foldSoon()
    })
    changes.observe(row, { childList: true, characterData: true, subtree: true })
    foldSoon()
    return () => {
      changes.disconnect()
      stopSizes()
    }
  }, [])
  return ref
}
