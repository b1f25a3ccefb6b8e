const ERRORS = [
  'unclosed-tag',
  'stray-closing-tag',
  'unclosed-comment',
  'unpaired-brace',
  'invalid-esm',
  'invalid-json',
  'invalid-magic-block',
  'missing-code',
  'adjacent-plain-code',
  'empty-image-list',
  'numeric-cell',
  'table-block',
  'incomplete-recipe',
  'component-in-callout-title',
  'hidden-callout-content',
  'quote-without-text',
  'invalid-embed-url',
  'self-closed-inline',
  'multiline-inline-component',
  'unknown-element',
  'extra-cells',
  'deleted-from-code',
] as const

/** The name of a kind of problem. Hosts rely on these, and `docs/diagnostics.md` lists them. */
export type Code =
  | (typeof ERRORS)[number]
  | 'vanishing-tag'
  | 'unclosed-element'
  | 'unknown-component'
  | 'components-on-one-line'
  | 'content-outside-tab'
  | 'reparsed-text'
  | 'outside-definition'
  | 'unread-markdown'
  | 'ignored-attribute'
  | 'recased-attribute'
  | 'curly-quotes'
  | 'backslash-before-quote'
  | 'unread-magic-block'
  | 'empty-block'
  | 'hidden-cells'
  | 'hidden-images'
  | 'script-removed'
  | 'table-fallback'
  | 'broken-table'
  | 'not-a-callout'
  | 'callout-title-markup'
  | 'text-after-embed'
  | 'formatted-embed-title'
  | 'embed-in-sentence'
  | 'missing-heading'
  | 'unresolved-address'
  | 'not-a-variable'
  | 'unread-variable'
  | 'accidental-variable'
  | 'unknown-variable'
  | 'unknown-glossary-term'
  | 'vanishing-braces'
  | 'ignored-import'
  | 'unread-esm'
  | 'accidental-comment'
  | 'accidental-emphasis'
  | 'accidental-emoji'
  | 'accidental-entity'
  | 'accidental-heading'
  | 'accidental-front-matter'
  | 'heading-id'
  | 'rewritten-code'
  | 'unclosed-fence'
  | 'too-deep'
  | 'too-many-markers'
  | 'too-many-lines'

/** A kind of problem always has the same severity. */
export function severityOf(code: Code): 'error' | 'warning' {
  return (ERRORS as readonly Code[]).includes(code) ? 'error' : 'warning'
}
