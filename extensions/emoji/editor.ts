import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { fill, setAttribute } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { chipElement } from '../view-helpers/controls.ts'
import { namedIcon } from './named-icon.ts'
import { emojiCharacter } from './names.ts'

function create(view: ViewHandle): ViewParts {
  const dom = chipElement(view)
  function draw(): void {
    const { name } = view.node.attrs
    const character = emojiCharacter(name)
    fill(dom, character ?? namedIcon(view.context, name))
    setAttribute(dom, 'role', !character && 'img')
    setAttribute(dom, 'aria-label', !character && name.replace(/^fa-/, ''))
    if (!view.context.readOnly) dom.dataset.tooltip = `:${name}:`
  }
  return { dom, draw }
}

/** Draws an emoji, or an icon by its name. */
export const emojiViews: SyntaxViews = {
  views: [
    {
      node: 'emoji',
      label: ({ context }) => labelsOf(context).chipEmoji,
      create,
      form: () => import('./form.tsx'),
    },
  ],
}
