import type { Syntax } from '../../schema/syntax.ts'
import { pairTags } from '../inline-tag/parse.ts'
import { Component } from './node.ts'
import { elementFlow } from './parse-block.ts'
import { declaration, tagText } from './parse-inline.ts'
import { carriedLines, joinParagraphs } from './parse-lines.ts'

const spell = (): string => '&lt;'

/** Components and HTML elements, whose bodies are Markdown. They take the place of CommonMark's HTML and indented code. */
export const component: Syntax = {
  name: 'component',
  micromark: { disable: { null: ['codeIndented', 'htmlFlow', 'htmlText'] } },
  parse: {
    flow: [elementFlow],
    text: [tagText, declaration],
    micromark: (window) => ({ flow: { null: carriedLines(window) } }),
    // With a footnote in it, a body is parsed less the indentation that all its lines share, which any edit can change.
    kinds: {
      mdxJsxFlowElement: { isContainer: true, keepsChildren: (text) => (text.includes('[^') ? false : undefined) },
    },
    inline: (nodes) => pairTags(nodes, false),
    blocks: joinParagraphs,
  },
  extensions: [Component],
  // The text of an image or an embed is not written through `escapes`.
  toMarkdown: { unsafe: [{ character: '<', inConstruct: 'label' }] },
  write: {
    escapes: {
      // To MDX any `<` starts a tag unless a space follows it.
      always: [{ pattern: /<(?! )/g, spell }],
      onRetry: [{ pattern: /`/g }],
      ifNeeded: { lessThan: { pattern: /<(?! )/g, spell } },
    },
  },
}

/** The same with JSX's rules for tags, as in MDX. */
export const jsxComponent: Syntax = { ...component, parse: { ...component.parse, isJsx: true } }
