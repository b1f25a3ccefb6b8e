import { Plus } from 'lucide'
import type { ReactElement } from 'react'
import { traitsOf } from '../../schema/traits.ts'
import type { ViewAction, ViewHandle } from '../../schema/view.ts'
import { Body as ComponentForm } from '../component/form.tsx'
import { labelsOf } from '../labels.ts'
import { deleteAction, moveActions } from '../view-helpers/actions.ts'
import { isRecipe } from './editor.ts'
import { builtInProps } from './props.ts'
import { editNewTitle } from './title-field.ts'

export { popup } from '../component/form.tsx'

const partOf = ({ node }: ViewHandle): string | undefined => traitsOf(node).childKind?.(node)

/** The form of any component, with a field for each prop that ReadMe knows. */
export function Body({ view }: { view: ViewHandle }): ReactElement {
  const { name } = view.node.attrs
  const known = { props: builtInProps(name, labelsOf(view.context)), hasChildren: !partOf(view) && !isRecipe(view) }
  return <ComponentForm view={view} known={known} />
}

/** Adding, moving and deleting, as far as they apply: a tab, card or column has all three. */
export function actions(view: ViewHandle): ViewAction[] {
  const { node, parent } = view
  const { name } = node.attrs
  if (node.isInline) return [deleteAction(view)]
  const labels = labelsOf(view.context)
  const add = (tag: string, commands: Parameters<ViewHandle['run']>[0]): ViewAction => ({
    label: labels.partAdd(tag),
    icon: Plus,
    run() {
      view.run(commands)
      editNewTitle(view.context)
    },
  })

  const part = partOf(view)
  if (part) return [add(part, (chain, pos) => chain.addComponentChild(pos)), deleteAction(view)]
  if (name === 'Accordion') {
    const another = node.type.create(
      { name, props: { title: labels.insertAccordionTitle } },
      node.type.schema.nodes.paragraph.create(),
    )
    const addAnother = add(name, (chain, pos) =>
      chain
        .insertContentAt(pos + node.nodeSize, another)
        .setTextSelection(pos + node.nodeSize + 2)
        .scrollIntoView(),
    )
    return [addAnother, deleteAction(view)]
  }
  if (!parent || partOf(parent) !== name) return [deleteAction(view)]
  return [
    add(name, (chain) => chain.addComponentChild(parent.getPos() ?? 0)),
    ...moveActions(
      view,
      (chain, pos) => chain.moveBlockUp(pos),
      (chain, pos) => chain.moveBlockDown(pos),
    ),
    deleteAction(view, labels.partRemove(name)),
  ]
}
