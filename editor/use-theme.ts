import { useSyncExternalStore } from 'react'
import type { ReadmeEditorProps } from './props.ts'

const DARK = '(prefers-color-scheme: dark)'

function watchSystem(listener: () => void): () => void {
  const query = matchMedia(DARK)
  query.addEventListener('change', listener)
  return () => query.removeEventListener('change', listener)
}

const watchNothing = () => () => {}
const isSystemDark = () => matchMedia(DARK).matches
const never = () => false

/** The theme to show. A server cannot know the system's, so `auto` is light until the page is hydrated. */
export function useTheme(theme: ReadmeEditorProps['theme'] = 'light'): 'light' | 'dark' {
  // jsdom has no `matchMedia`.
  const isAuto = theme === 'auto' && typeof matchMedia !== 'undefined'
  const isDark = useSyncExternalStore(isAuto ? watchSystem : watchNothing, isAuto ? isSystemDark : never, never)
  return isDark || theme === 'dark' ? 'dark' : 'light'
}
