import type { FeatureMenus } from '../menu-context.ts'

/** Magic blocks in raw mode. No menu makes new ones. */
export const magicBlockMenu: FeatureMenus = () => ({
  rawMode: {
    tokens: { magicBlockMarker: 'keyword', jsonKey: 'attribute', jsonString: 'string', jsonLiteral: 'number' },
    // In the source its children are JSON, so they have no lines of their own to fold.
    nodes: { magicBlock: { folds: /\[\/block\]\s*$/, childrenFold: false } },
  },
})
