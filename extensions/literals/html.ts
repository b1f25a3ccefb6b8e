import { flowElement, isElement, propsOf } from '../../parser/props.ts'
import { literalNode, trimmedOrNothing } from './literal-node.ts'

/** Markup in which no Markdown is read, with its tags: `<script>`, `<style>`, `<svg>`, and any HTML block in `gfm`. */
export const Html = literalNode({ name: 'html', type: 'html', settleText: trimmedOrNothing })

/** Such markup in a sentence. */
export const InlineHtml = literalNode({
  name: 'inlineHtml',
  type: 'html',
  group: 'inline',
  settleText: trimmedOrNothing,
})

/** `<HTMLBlock>` or `[block:html]`. The content is the markup alone. */
export const HtmlBlock = literalNode({
  name: 'htmlBlock',
  type: 'html',
  defaults: { props: {} },
  mdast: {
    from: ['<HTMLBlock>'],
    read(node) {
      if (!isElement(node) || node.children[0]?.type !== 'html') return
      return { attrs: { props: propsOf(node) }, text: node.children[0].value }
    },
    write: (node) => flowElement('HTMLBlock', node.attrs.props, [{ type: 'html', value: node.textContent }]),
  },
})
