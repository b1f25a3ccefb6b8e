import { Blocks, Repeat2 } from 'lucide'
import type { Props } from '../../parser/props.ts'
import type { SyntaxCommand } from '../../schema/syntax-menus.ts'
import type { FeatureMenus } from '../menu-context.ts'
import { tagCompletions } from './completions.ts'
import type { ComponentDescription, PropDescription } from './description.ts'
import { keepWords } from './unwrap.ts'

function defaultOf({ type, default: value }: PropDescription): Props[string] | undefined {
  if (value === undefined || value === false) return undefined
  if (value === true) return true
  return type === 'expression' || type === 'number' || typeof value === 'number' ? { expression: String(value) } : value
}

function entryOf({ name, label = name, description, hasChildren, props = [] }: ComponentDescription): SyntaxCommand {
  const defaults: Props = {}
  for (const prop of props) {
    const value = defaultOf(prop)
    if (value !== undefined) defaults[prop.name] = value
  }
  return {
    label,
    description,
    keywords: name,
    wraps: hasChildren,
    edit: (chain) => chain.insertComponent({ name, props: defaults, hasChildren }),
    opensForm: props.some((prop) => prop.required && prop.default === undefined),
  }
}

/** The host's components and reusable content, and a component of any name: in the `/` menu and in raw mode. */
export const componentMenu: FeatureMenus = ({ labels, props: { components = [] } }) => ({
  inserts: [
    ...components
      .filter(({ content }) => content === undefined)
      .map((each) => ({ ...entryOf(each), icon: Blocks, group: labels.insertGroupComponents })),
    ...components
      .filter(({ content }) => content !== undefined)
      .map((each) => ({ ...entryOf(each), icon: Repeat2, group: labels.insertGroupReusable })),
    {
      label: labels.insertComponent,
      icon: Blocks,
      group: labels.insertGroupAdvanced,
      keywords: 'jsx tag custom',
      wraps: true,
      questions: [
        {
          name: 'name',
          label: labels.askName,
          check: (answer) => (/^[A-Z]\w*$/.test(answer) ? undefined : labels.askBadName),
        },
      ],
      edit: (chain, { name }) => chain.insertComponent({ name, hasChildren: true }),
    },
  ],
  beforeUnwrap: (tr, pos) => keepWords(tr, pos, labels.insertAccordionTitle),
  rawMode: {
    tokens: { tag: 'marker', declaration: 'tag', opaqueMarkup: 'code', tagAttributeExpression: 'variable' },
    nodes: { mdxJsxFlowElement: { folds: /<\/[^<]*>\s*$/ } },
    completions: tagCompletions(components),
  },
})
