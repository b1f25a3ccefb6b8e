import { Braces } from 'lucide'
import type { FeatureMenus } from '../menu-context.ts'
import { nameMenus } from './name-menus.ts'

/** The host's variables: in the `/` menu, after a typed `{` or `<<`, and in raw mode. */
export const variableMenu: FeatureMenus = (context) => {
  const { labels, props } = context
  const listed = (props.variables ?? []).map(({ name, value }) => ({ label: name, description: value }))
  const closedBy = (closer: string) => () => listed.map((option) => ({ ...option, closer }))
  const inBraces = () =>
    listed.map(({ label: name, description }) => {
      // ReadMe fills in a name that is not an identifier only in the older form.
      const [text, closer] = /^[A-Za-z_$][\w$]*$/.test(name) ? [`{user.${name}`, '}'] : [`<<${name}`, '>>']
      return { label: `user.${name}`, description, text, closer, replacesMatch: true }
    })
  return {
    ...nameMenus(context, {
      line: { label: labels.insertVariable, icon: Braces, hint: '{' },
      group: labels.pickVariables,
      prefix: 'user.',
      listed,
      insert: (name, legacy) => (chain) => chain.insertVariable({ name, legacy: legacy || /\W/.test(name) }),
    }),
    rawMode: {
      tokens: { variable: 'variable', legacyVariable: 'variable' },
      completions: [
        // Not in a prop's value, `${name}` or `/users/{id}`.
        { after: /(?<![\\=$/])\{([\w.-]*)$/, options: inBraces },
        { after: /(?<!\\)<<([^<>]*)$/, options: closedBy('>>') },
        { after: /<Variable name="([^"]*)$/, options: closedBy('"') },
      ],
    },
  }
}
