import { TOOLBARS } from '../../../extensions/toolbars.ts'
import type { SyntaxBlockType, SyntaxButton } from '../../../schema/syntax-menus.ts'
import type { Host } from '../../host.ts'
import { builtInMenus, fromHost } from '../feature-menus.ts'

interface Contents {
  buttons: SyntaxButton[]
  blockTypes: SyntaxBlockType[]
}

// The toolbar asks after each key.
const cache = new WeakMap<Host['props'], Contents>()

/** The buttons and block types of the built-in features, and then of the host's syntaxes. */
export function toolbarContents(host: Host): Contents {
  const cached = cache.get(host.props)
  if (cached) return cached
  const menus = builtInMenus(host, TOOLBARS)
  for (const { buttons, blockTypes } of host.props.syntaxes ?? []) {
    menus.push({
      // A button's group is a name, and not words to translate.
      buttons: buttons?.map((button) => ({ ...fromHost(button, host), group: button.group })),
      blockTypes: blockTypes?.map((type) => fromHost(type, host)),
    })
  }
  const contents = {
    buttons: menus.flatMap(({ buttons = [] }) => buttons),
    blockTypes: menus.flatMap(({ blockTypes = [] }) => blockTypes),
  }
  cache.set(host.props, contents)
  return contents
}
