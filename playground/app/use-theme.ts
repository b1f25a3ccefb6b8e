import { useEffect, useState } from 'react'
import { withStorage } from './files/storage.ts'

/** The theme that was last chosen, or else the system's, and a way to change it. */
export function useTheme(): ['light' | 'dark', () => void] {
  const [dark, setDark] = useState(() => {
    const chosen = withStorage((storage) => storage.getItem('theme'))
    return chosen ? chosen === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches
  })
  const theme = dark ? 'dark' : 'light'
  useEffect(() => void (document.documentElement.style.colorScheme = theme), [theme])
  const toggle = () => {
    withStorage((storage) => storage.setItem('theme', dark ? 'light' : 'dark'))
    setDark(!dark)
  }
  return [theme, toggle]
}
