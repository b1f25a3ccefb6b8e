import { matched } from './matched.ts'

/** `{user.name}` and `{user["name"]}`. A key with other characters, such as a space, makes it an expression. */
export const variable = matched('variable', '{', /\{ *user(?:\.(\w+)|\["(\w+)"\]|\['(\w+)'\]) *\}/y, (match) => ({
  type: 'variable',
  name: match[1] ?? match[2] ?? match[3],
  legacy: false,
}))

/** `<<name>>` and `<<glossary:term>>`. */
export const legacyVariable = matched('legacyVariable', '<', /<<([^<>\r\n]+)>>/y, (match) => {
  const name = match[1].trim()
  const term = /^glossary:\s*(.+)/.exec(name)?.[1]
  if (term) return { type: 'glossaryTerm', term }
  return name ? { type: 'variable', name, legacy: true } : undefined
})
