import { literalNode, trimmedOrNothing } from '../literal-node.ts'

/** Markup in which no Markdown is read, with its tags: `<script>`, `<style>`, `<svg>`, and any HTML block in `gfm`. */
export const Html = literalNode({
  name: 'html',
  type: 'html',
  traits: { source: true, undelimited: true },
  mdast: { inlineForm: 'inlineHtml' },
  settleText: trimmedOrNothing,
})

/** The inline form of `Html`. */
export const InlineHtml = literalNode({
  name: 'inlineHtml',
  type: 'html',
  group: 'inline',
  traits: { source: true, undelimited: true },
  settleText: trimmedOrNothing,
})
