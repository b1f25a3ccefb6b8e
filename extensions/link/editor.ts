import type { Mark, Node } from '@tiptap/pm/model'
import type { MarkView } from '@tiptap/pm/view'
import { Link2 } from 'lucide'
import type { SyntaxField, SyntaxViews } from '../../schema/syntax.ts'
import type { ViewContext, ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, setAttribute, uneditable } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { labelsOf } from '../labels.ts'
import { attributeField, openOnDoubleClick, settingsButton } from '../view-helpers/controls.ts'
import { addressOf, setLink } from './address.ts'
import { definitionOf } from './by-label.ts'
import { identifierOf } from './label.ts'

/** `[label]: address`, as one line. */
function createDefinition(view: ViewHandle): ViewParts {
  const line = element('span')
  const dom = uneditable('div', 'rme-definition rme-writer-only', iconElement(Link2), line, settingsButton(view))
  openOnDoubleClick(view, dom)
  function draw(): void {
    const { label, href, title } = view.node.attrs
    fill(line, element('b', '', label), ` ${href}`, title && ` “${title}”`)
  }
  return { dom, draw }
}

function definitionFields(node: Node, { context }: ViewHandle): SyntaxField[] {
  const labels = labelsOf(context)
  const rename = (label: string) => {
    if (!label.trim() || /[[\]\\]|^\s*\^/.test(label)) return labels.definitionLabelInvalid
    const isTaken = identifierOf(label) !== identifierOf(node.attrs.label) && definitionOf(context, label)
    return isTaken ? labels.definitionLabelTaken : { label: label.trim() }
  }
  return [
    attributeField(node, 'href', labels.definitionAddress),
    attributeField(node, 'title', labels.partTitle),
    { label: labels.definitionLabel, value: node.attrs.label, prose: true, change: rename },
  ]
}

/** A link that a reader can follow: to its definition's address, and from `doc:` to the published path. */
function createLink({ attrs }: Mark, context: ViewContext): MarkView | undefined {
  if (!context.readOnly) return
  const dom = element('a')
  const draw = () => {
    const { href, title } = definitionOf(context, attrs.reference) ?? attrs
    setLink(dom, href ?? '', attrs.target)
    setAttribute(dom, 'title', title)
  }
  draw()
  return {
    dom,
    contentDOM: dom,
    ignoreMutation: (mutation) => mutation.type === 'attributes',
    destroy: attrs.reference ? context.watchNodes('definition', draw) : undefined,
  }
}

/** Draws links and their definitions. */
export const linkViews: SyntaxViews = {
  views: [
    {
      node: 'definition',
      label: ({ context }) => labelsOf(context).definitionName,
      create: createDefinition,
      fields: definitionFields,
    },
  ],
  links: [{ mark: 'link', label: 'Link', toUrl: (mark, doc) => addressOf(doc, mark), create: createLink }],
}
