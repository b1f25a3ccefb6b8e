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
    // A body that contains a footnote is parsed with its common indentation removed. Any edit can change that
    // indentation, so the parsed children cannot be reused.
    kinds: {
      mdxJsxFlowElement: { isContainer: true, keepsChildren: (text) => (text.includes('[^') ? false : undefined) },
    },
    inline: (nodes) => pairTags(nodes, false),
    blocks: joinParagraphs,
  },
  extensions: [Component],
  // The label of an image or an embed bypasses `escapes`, so mdast-util-to-markdown has to escape it.
  toMarkdown: { unsafe: [{ character: '<', inConstruct: 'label' }] },
  write: {
    escapes: {
      always: [
        // In MDX any `<` starts a tag unless a space follows it.
        { pattern: /<(?! )/g, spell },
        // A closing tag may come directly after the text, and a backslash would escape it.
        { pattern: /\\$/g },
      ],
      onRetry: [{ pattern: /`/g }],
      ifNeeded: { lessThan: { pattern: /<(?! )/g, spell } },
    },
  },
}

/** `component` with JSX's rules for tags, as in MDX. */
export const jsxComponent: Syntax = { ...component, parse: { ...component.parse, isJsx: true } }
