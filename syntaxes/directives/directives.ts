import type { Node } from '@tiptap/pm/model'
import { directiveFromMarkdown, directiveToMarkdown, type TextDirective as Mdast } from 'mdast-util-directive'
import type { NodeHtml, Syntax, SyntaxCanvas, SyntaxField } from '../index.ts'
import { element, textField } from '../shared/drawing.ts'
import { drawn } from '../shared/static.ts'
import { readAttributes, writeAttributes } from './attributes.ts'
import { directiveConstructs } from './constructs.ts'
import { deepFromMarkdown } from './depth.ts'
import { DirectiveKeys } from './keys.ts'
import { ContainerDirective, Label, LeafDirective, TextDirective } from './nodes.ts'
import { THEMES } from './themes.ts'

const themeOf = (node: Node) => (node.type.name === 'containerDirective' ? THEMES.get(node.attrs.name) : undefined)

function draw(node: Node, { dom, face, readOnly }: SyntaxCanvas): void {
  const { name, attributes } = node.attrs
  const theme = themeOf(node)
  dom.classList.add('rme-directive')
  dom.classList.toggle('rme-admonition', !!theme)
  if (theme) dom.dataset.calloutTheme = theme
  else delete dom.dataset.calloutTheme
  face.append(element('span', 'rme-directive-name', name))
  const written = readOnly ? '' : writeAttributes(attributes)
  if (written) face.append(element('span', 'rme-directive-attributes', written))
}

const html: NodeHtml = (node, content) => {
  const theme = themeOf(node)
  const attributes = { class: theme ? 'rme-directive rme-admonition' : 'rme-directive', 'data-callout-theme': theme }
  return drawn(node, attributes, [['span', { class: 'rme-directive-name' }, node.attrs.name]], content)
}

function fields(node: Node): SyntaxField[] {
  const change = (text: string) => {
    const attributes = readAttributes(text)
    return attributes ? { attributes } : 'Write attributes as #id .class key="value".'
  }
  return [
    textField(node, 'name', 'Name'),
    { label: 'Attributes', value: writeAttributes(node.attrs.attributes), change },
  ]
}

/** Generic directives: `:name[label]{attributes}`, `::leaf` and `:::container`. */
export function directives(): Syntax {
  const stock = directiveToMarkdown()
  return {
    name: 'directives',
    micromark: directiveConstructs,
    fromMarkdown: [directiveFromMarkdown(), deepFromMarkdown, { canContainEols: ['leafDirective'] }],
    toMarkdown: {
      extensions: [stock],
      handlers: {
        // A bare name would merge with the adjacent word, so it gets an empty label.
        textDirective: (node: Mdast, ...rest) =>
          stock.handlers!.textDirective!(node, ...rest).replace(/[^\]}]$/, '$&[]'),
      },
    },
    extensions: [TextDirective, LeafDirective, ContainerDirective, Label, DirectiveKeys],
    inserts: [
      {
        label: 'Container directive',
        description: 'A note, tip or warning',
        markdown: ':::note[Title]\n:::',
        wraps: true,
      },
      { label: 'Leaf directive', description: 'A named line', markdown: '::name[Label]' },
      { label: 'Text directive', description: 'A named part of a sentence', markdown: ':name[label]' },
    ],
    html: { textDirective: html, leafDirective: html, containerDirective: html },
    views: [TextDirective, LeafDirective, ContainerDirective].map(({ name }) => ({
      node: name,
      label: 'Directive',
      draw,
      fields,
    })),
  }
}
