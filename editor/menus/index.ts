import type { AnyExtension } from '@tiptap/core'
import { Tooltips } from '../../ui/tooltips.ts'
import { Highlights } from './highlights.ts'
import { Triggers } from './insert/triggers.ts'
import { MenuKeys } from './menu-keys.ts'
import { Placeholder } from './placeholder.ts'

export { Menus } from './menus.tsx'
export { Outline } from './outline/outline.tsx'
export { Toolbar } from './toolbar/toolbar.tsx'

/** What the menus need inside the editor. */
export const menuExtensions: AnyExtension[] = [Triggers, MenuKeys, Highlights, Placeholder, Tooltips]
