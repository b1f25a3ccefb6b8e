import type { SyntaxCommand, SyntaxMenus, MenuPicker } from '../../schema/syntax-menus.ts'
import { isStartOf, searchOptions } from '../../ui/search.ts'
import type { MenuContext } from '../menu-context.ts'

/** Names that the host lists, and that a page refers to in braces or in `<<` and `>>`. */
interface Names {
  /** Its line in the `/` menu. */
  line: Pick<SyntaxCommand, 'label' | 'icon' | 'hint'>
  /** The heading of the names in a picker. */
  group: string
  /** What a writer can type to get these names alone. */
  prefix: 'user.' | 'glossary:'
  listed: { label: string; description?: string }[]
  /** `legacy` asks for the form with `<<`. */
  insert(name: string, legacy: boolean): SyntaxCommand['edit']
}

const PREFIX = /^(?:user\.|glossary:)/
const QUERIES = { '{': /^[^\s{}]*$/, '<<': /^(?!\s)[^<>]*$/ }

/** The `/` entry and the pickers of variables or of glossary terms, which share their triggers. */
export function nameMenus({ labels }: MenuContext, { line, group, prefix, listed, insert }: Names): SyntaxMenus {
  const { icon } = line
  const find = (query: string, legacy: boolean): SyntaxCommand[] =>
    searchOptions(listed, query).map((name) => ({ ...name, icon, group, edit: insert(name.label, legacy) }))

  /** The typed name is offered last, since a page may use a name that the host has not listed. */
  const search = (query: string): SyntaxCommand[] => {
    const [found, name] = [find(query, false), query.trim()]
    if (!/^[^<>]+$/.test(name) || found.some(({ label }) => label === name)) return found
    return [...found, { label: labels.pickTyped(name), icon, edit: insert(name, false) }]
  }

  const picker = ([trigger, query]: [string, RegExp]): MenuPicker => ({
    trigger,
    query,
    label: labels.pickVariablesAndGlossary,
    startsWord: true,
    search: (typed) =>
      PREFIX.test(typed) && !typed.startsWith(prefix) ? [] : find(typed.replace(PREFIX, ''), trigger === '<<'),
    selectsFirst: (typed, label) => isStartOf(typed.replace(PREFIX, ''), label),
  })

  return {
    inserts: [{ ...line, group: labels.insertGroupInline, submenu: { label: labels.pickSearch, search } }],
    pickers: Object.entries(QUERIES).map(picker),
  }
}
