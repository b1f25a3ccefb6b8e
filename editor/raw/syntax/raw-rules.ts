import { Facet } from '@codemirror/state'
import { MENUS } from '../../../extensions/menus.ts'
import { TOOLBARS } from '../../../extensions/toolbars.ts'
import type { SyntaxRawMode } from '../../../schema/syntax-menus.ts'
import type { Host } from '../../host.ts'
import { builtInMenus } from '../../menus/feature-menus.ts'

/** The `rawMode` of each feature of the language, the built-in ones first. */
export function rawModesOf(host: Host): SyntaxRawMode[] {
  return [...builtInMenus(host, [...TOOLBARS, ...MENUS]), ...(host.props.syntaxes ?? [])].flatMap(
    ({ rawMode }) => rawMode ?? [],
  )
}

/** The features' tokens and nodes, merged. Of two rules for one type the later wins. */
export const rawRules = Facet.define<SyntaxRawMode[], Required<Pick<SyntaxRawMode, 'tokens' | 'nodes'>>>({
  combine: ([modes = []]) => ({
    tokens: Object.assign({}, ...modes.map(({ tokens }) => tokens)),
    nodes: Object.assign({}, ...modes.map(({ nodes }) => nodes)),
  }),
})
