import { ChefHat, Columns2, LayoutGrid, ListCollapse, PanelTop, Send } from 'lucide'
import type { SyntaxCommand } from '../../schema/syntax-menus.ts'
import { tagCompletions } from '../component/completions.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { GROUPS } from './node.ts'
import { builtInProps } from './props.ts'

/** Inserts a component, with the answers that were given as its props. */
function insert(name: string, hasChildren = true): SyntaxCommand['edit'] {
  return (chain, answers) => {
    const props = Object.fromEntries(Object.entries(answers).filter(([, answer]) => answer))
    return chain.insertComponent({ name, hasChildren, props })
  }
}

/** ReadMe's recipes and layout components, in the `/` menu and in raw mode. */
export const readmeComponentsMenu: FeatureMenus = ({ labels, props: { components = [] } }) => {
  const container = { group: labels.insertGroupLayout, wraps: true, editsTitle: true }
  // The host's own description of a tag wins.
  const tags = ['Accordion', ...[...GROUPS].flat()].filter((tag) => !components.some(({ name }) => name === tag))
  return {
    inserts: [
      {
        label: labels.insertRecipe,
        icon: ChefHat,
        group: labels.insertGroupMedia,
        keywords: 'tutorial',
        questions: [
          { name: 'slug', label: labels.askSlug },
          { name: 'title', label: labels.askTitle, optional: true },
        ],
        edit: insert('Recipe', false),
      },
      { label: labels.insertTabs, icon: PanelTop, ...container, edit: insert('Tabs') },
      {
        label: labels.insertAccordion,
        icon: ListCollapse,
        ...container,
        keywords: 'toggle collapse details',
        edit: (chain) => chain.insertComponent({ name: 'Accordion', props: { title: labels.insertAccordionTitle } }),
      },
      { label: labels.insertCards, icon: LayoutGrid, ...container, keywords: 'tiles', edit: insert('Cards') },
      { label: labels.insertColumns, icon: Columns2, ...container, edit: insert('Columns') },
    ],
    rawMode: {
      completions: tagCompletions(tags.map((name) => ({ name, hasChildren: true, props: builtInProps(name, labels) }))),
    },
  }
}

/** ReadMe's Postman button, in the `/` menu. */
export const postmanMenu: FeatureMenus = ({ labels }) => ({
  inserts: [
    {
      label: labels.insertPostman,
      icon: Send,
      group: labels.insertGroupAdvanced,
      keywords: 'run collection',
      questions: [
        { name: 'collectionId', label: labels.askCollectionId },
        { name: 'collectionUrl', label: labels.askAddress, optional: true },
      ],
      edit: insert('PostmanRunButton', false),
    },
  ],
})
