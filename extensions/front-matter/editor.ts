import { ChevronRight } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, viewButton } from '../../ui/dom.ts'
import { labelsOf } from '../labels.ts'
import { leaveHidden } from '../view-helpers/controls.ts'
import { sourceText } from '../view-helpers/source.ts'

function create(view: ViewHandle): ViewParts {
  const contentDOM = sourceText()
  const fields = element('span', 'rme-front-matter-fields')
  const text = labelsOf(view.context).sourceFrontMatter
  const toggle = viewButton({ icon: ChevronRight, text, onClick })
  toggle.append(fields)
  setOpen(false)

  function setOpen(open: boolean): void {
    contentDOM.hidden = !open
    toggle.ariaExpanded = String(open)
  }

  function onClick(): void {
    setOpen(!!contentDOM.hidden)
    if (contentDOM.hidden) leaveHidden(view)
    else view.enter()
  }

  return {
    dom: element('div', 'rme-front-matter rme-writer-only', toggle, contentDOM),
    contentDOM,
    needsDraw: () => true,
    draw: () => fill(fields, view.node.textContent.match(/^[\w-]+(?=:)/gm)?.join(', ')),
    hides: () => !!contentDOM.hidden,
    reveal: () => setOpen(true),
    unhide: () => setOpen(true),
  }
}

/** Draws front matter as a folded panel that names its fields. */
export const frontMatterViews: SyntaxViews = { views: [{ node: 'frontMatter', create }] }
