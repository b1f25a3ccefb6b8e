import { BookA } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'
import { nameMenus } from '../variable/name-menus.ts'

/** The host's glossary: in the `/` menu, after a typed `{` or `<<`, and in raw mode. */
export const glossaryMenu: FeatureMenus = (context) => {
  const { labels, props } = context
  const listed = (props.glossary ?? []).map(({ term, definition }) => ({ label: term, description: definition }))
  const between = (prefix: string, closer: string) => () =>
    listed.map(({ label, description }) => ({ label: prefix + label, description, closer }))
  return {
    ...nameMenus(context, {
      line: { label: labels.insertGlossaryTerm, icon: BookA, hint: '<<' },
      group: labels.pickGlossary,
      prefix: 'glossary:',
      listed,
      insert: (term, legacy) => (chain) => chain.insertGlossaryTerm({ term, legacy }),
    }),
    rawMode: {
      completions: [
        { after: /(?<!\\)<<([^<>]*)$/, options: between('glossary:', '>>') },
        { after: /<Glossary>([^<>]*)$/, options: between('', '</Glossary>') },
      ],
    },
  }
}
