import type { PropDescription } from '../component/description.ts'
import type { FeatureLabels } from '../labels.ts'

/** The props of the components that ReadMe has built in. */
export function builtInProps(tag: string, labels: FeatureLabels): PropDescription[] {
  const title = { name: 'title', label: labels.propTitle }
  const icon = [
    { name: 'icon', label: labels.propIcon },
    { name: 'iconColor', label: labels.propIconColor },
  ]
  const recipe = [title, { name: 'slug', label: labels.propSlug }].map((prop) => ({ ...prop, required: true }))
  const all: Record<string, PropDescription[]> = {
    Tab: [title, ...icon],
    Accordion: [title, ...icon],
    Card: [
      title,
      { name: 'href', label: labels.propLink },
      ...icon,
      { name: 'badge', label: labels.propBadge },
      { name: 'kind', label: labels.propKind, options: ['card', 'tile'] },
      { name: 'target', label: labels.propTarget, options: ['_blank', '_self'] },
    ],
    Cards: [
      { name: 'columns', label: labels.propColumns, type: 'number' },
      { name: 'cardWidth', label: labels.propCardWidth },
    ],
    Columns: [{ name: 'layout', label: labels.propLayout, options: ['auto', 'fixed'] }],
    Recipe: recipe,
    TutorialTile: recipe,
  }
  return Object.hasOwn(all, tag) ? all[tag] : []
}
