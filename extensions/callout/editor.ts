import { Info, SmilePlus } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, setHint, uneditable } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { namedIcon } from '../emoji/named-icon.ts'
import { labelsOf } from '../labels.ts'
import { settingsButton } from '../view-helpers/controls.ts'
import { shownTheme } from './themes.ts'

/** A callout's icon is the button that opens its form. */
function create(view: ViewHandle): ViewParts {
  const { context } = view
  const contentDOM = element('div', 'rme-body rme-titled')
  const className = 'rme-callout-icon'
  const iconBox = context.readOnly ? uneditable('span', className) : settingsButton(view, { className })
  const dom = element('div', 'rme-callout', iconBox, contentDOM)
  dom.setAttribute('role', 'note')
  setHint(dom, labelsOf(context).partTitle)

  function draw(): void {
    const { icon, theme } = view.node.attrs
    dom.dataset.calloutTheme = shownTheme(theme)
    dom.toggleAttribute('data-iconless', !icon)
    fill(iconBox, icon ? namedIcon(context, icon) : !context.readOnly && iconElement(icon === null ? SmilePlus : Info))
  }
  return { dom, contentDOM, draw, followsText: true, anchor: () => iconBox }
}

/** Draws callouts. */
export const calloutViews: SyntaxViews = {
  views: [
    {
      node: 'callout',
      label: ({ context }) => labelsOf(context).calloutName,
      create,
      form: () => import('./form.tsx'),
    },
  ],
}
