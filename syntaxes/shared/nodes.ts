import { type Attributes, Node, type NodeConfig } from '@tiptap/core'
import type { Attrs } from '@tiptap/pm/model'
import type { Literal, RootContent } from 'mdast'

interface NodeOptions {
  /** The name of the node, and its mdast type. */
  name: RootContent['type']
  /** @default 'inline' */
  group?: 'inline' | 'block'
  /** Its attributes, which the mdast node has under the same names. */
  defaults?: Attrs
  readerText?: string[]
}

interface AtomOptions extends NodeOptions {
  /** Its Markdown, which is what an editor with no view for it shows. */
  source(attrs: never): string
}

interface LiteralOptions extends NodeOptions {
  /** Returns the closest text that the delimiters can hold, or `null` to omit the node. */
  settleText?(text: string): string | null
  /** Attributes that affect only how it is written, not what it means. */
  hints?: string[]
  traits?: NodeConfig['traits']
}

/** A line that would end the enclosing paragraph: a blank one, or the start of a block. */
const BREAKS_PARAGRAPH =
  /\n[ \t]*(?:(?:[-+*]|1[.)]|#{1,6})[ \t]|[-=]*[ \t]*\n|>|```|~~~|\$\$.*\n|::|%%|<[\w/!]|\{\/\*|\[block:)/

/** Joins the lines of text that would otherwise end the paragraph, as when several blocks are pasted into a formula. */
const inSentence = (text: string): string => (BREAKS_PARAGRAPH.test(text) ? text.replace(/[ \t]*\n\s*/g, ' ') : text)

/** TipTap attributes, from their defaults. */
export function attributesOf(defaults: Attrs): Attributes {
  return Object.fromEntries(Object.entries(defaults).map(([name, value]) => [name, { default: value }]))
}

/** Makes a node that has attributes and no content. */
export function atom({ name, group = 'inline', defaults = {}, readerText, source }: AtomOptions): Node {
  return Node.create({
    name,
    group,
    inline: group === 'inline',
    atom: true,
    readerText,

    addAttributes: () => attributesOf(defaults),

    renderText: ({ node }) => source(node.attrs as never),

    mdast: {
      from: [name],
      // ProseMirror ignores the fields that are not attributes of the node.
      read: (node) => ({ attrs: node }),
      write: ({ attrs }) => ({ ...attrs, type: name }) as RootContent,
    },
  })
}

/** Makes a node whose content is the `value` of its mdast node, edited as plain text. */
export function literal({
  name,
  group = 'inline',
  defaults = {},
  settleText = (text) => text,
  hints,
  traits,
}: LiteralOptions): Node {
  return Node.create({
    name,
    group,
    inline: group === 'inline',
    content: 'text*',
    marks: '',
    code: true,
    defining: true,
    traits,

    addAttributes: () => attributesOf(defaults),

    mdast: {
      from: [name],
      hints,
      read: (node) => ({ attrs: node, text: (node as Literal).value }),
      write: ({ attrs, textContent }) => ({ ...attrs, type: name, value: textContent }) as RootContent,
      settle(node) {
        const text = settleText(node.isInline ? inSentence(node.textContent) : node.textContent)
        if (text === node.textContent) return node
        return text === null
          ? null
          : node.type.create(node.attrs, text ? node.type.schema.text(text) : null, node.marks)
      },
    },
  })
}
