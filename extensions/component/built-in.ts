/** The built-in components that need no content. */
export const SELF_CLOSED = new Set(['Embed', 'Image', 'MCPIntro', 'PostmanRunButton', 'Recipe', 'Variable'])

/** The components that every project has. `Button` and `Details` become the HTML elements. */
export const BUILT_IN = new Set([
  ...SELF_CLOSED,
  ...'Accordion Anchor Button Callout Card Cards Column Columns Details Glossary HTMLBlock Tab Table Tabs'.split(' '),
])
