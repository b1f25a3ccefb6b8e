import type { Node } from '@tiptap/pm/model'
import type { Extension as FromMarkdownExtension } from 'mdast-util-from-markdown'
import { type InlineMath, mathFromMarkdown, mathToMarkdown } from 'mdast-util-math'
import type { Options as ToMarkdownExtension } from 'mdast-util-to-markdown'
import { math as mathConstructs } from 'micromark-extension-math'
import { codes } from 'micromark-util-symbol'
import type { Construct } from 'micromark-util-types'
import type { Syntax } from '../index.ts'
import { textField } from '../shared/drawing.ts'
import { withPreviousCheck } from '../shared/matched.ts'
import { literal } from '../shared/nodes.ts'
import { drawFormula, formulaHtml } from './formula.ts'

/** The options of `math`. */
export interface MathOptions {
  /** Whether `$x$` is math. Without it, only two or more dollars open a formula. @default true */
  singleDollar?: boolean
}

declare module 'mdast-util-math' {
  interface InlineMath {
    /** Whether it has two dollars where one would do, which Obsidian and Pandoc show on a line of its own. */
    display?: boolean
  }
}

const MathBlock = literal({ name: 'math', group: 'block', defaults: { meta: null }, traits: { formula: true } })

const MathInline = literal({
  name: 'inlineMath',
  defaults: { display: false },
  traits: { formula: true },
  settleText: (text) => text || null,
  // Only a hint, because a formula that contains a dollar is always written with two.
  hints: ['display'],
})

const noteDisplay: FromMarkdownExtension = {
  exit: {
    mathTextSequence({ start, end }) {
      const node = this.stack.findLast(({ type }) => type === 'inlineMath') as InlineMath
      if (end.offset - start.offset > 1) node.display = true
    },
  },
}

function writers(singleDollar: boolean): ToMarkdownExtension {
  const [usual, double] = [singleDollar, false].map((singleDollarTextMath) => mathToMarkdown({ singleDollarTextMath }))
  return {
    extensions: [usual],
    handlers: {
      inlineMath: (node: InlineMath, ...rest) => (node.display ? double : usual).handlers!.inlineMath!(node, ...rest),
    },
  }
}

/** TeX between dollars: `$x$`, `$$x$$`, and `$$` fences. */
export function math({ singleDollar = true }: MathOptions = {}): Syntax {
  const { flow, text } = mathConstructs({ singleDollarTextMath: singleDollar })
  const displayField = (node: Node) => [
    { label: 'On a line of its own', value: !!node.attrs.display, change: (display: boolean) => ({ display }) },
  ]
  return {
    name: 'math',
    micromark: { flow, text: { [codes.dollarSign]: withPreviousCheck(text![codes.dollarSign] as Construct) } },
    fromMarkdown: singleDollar ? [mathFromMarkdown(), noteDisplay] : mathFromMarkdown(),
    toMarkdown: writers(singleDollar),
    extensions: [MathBlock, MathInline],
    inserts: [
      { label: 'Math block', description: 'A formula in TeX', markdown: '$$\nx\n$$' },
      { label: 'Inline math', description: 'A formula in a sentence', markdown: singleDollar ? '$x$' : '$$x$$' },
    ],
    rawMode: { tokens: { mathFlowValue: 'code', mathTextData: 'code' } },
    html: { math: formulaHtml, inlineMath: formulaHtml },
    views: [
      { node: 'math', label: 'Formula', draw: drawFormula, fields: (node) => [textField(node, 'meta', 'Meta')] },
      { node: 'inlineMath', label: 'Formula', draw: drawFormula, fields: singleDollar ? displayField : undefined },
    ],
  }
}
