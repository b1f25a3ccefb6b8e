import type { Node } from '@tiptap/pm/model'
import type { Scope } from '../../parser/input.ts'
import type { Props } from '../../parser/props.ts'
import { hasProps } from '../../schema/attributes.ts'
import { is, isEmptyParagraph } from '../../schema/traits.ts'
import { columnAligns, isGrid } from '../table/mapping.ts'
import { CALLOUT_TYPES, EMBED_FIELDS, RECIPE_FIELDS, shownImage } from './block-types.ts'
import { isMagicType, type MagicType } from './markers.ts'

/** A JSON string that holds Markdown, which the serializer writes. */
export class MarkdownField {
  readonly blocks: readonly Node[]
  readonly scope: Scope['blocks']

  constructor(blocks: readonly Node[], scope: Scope['blocks']) {
    this.blocks = blocks.filter((block) => !isEmptyParagraph(block))
    this.scope = scope
  }
}

/** The JSON that a node stands for in a magic block. A field that is `undefined` is left out. */
export type Template =
  undefined | null | boolean | number | string | MarkdownField | Template[] | { [key: string]: Template }

type MakeTemplate = (node: Node, block: Node) => Template

const titleOf = (heading: Node): MarkdownField =>
  new MarkdownField([heading.type.schema.nodes.paragraph.create(null, heading.content)], 'none')

const code: MakeTemplate = (node) => {
  const tabs = node.type.name === 'codeTabs' ? node.children : [node]
  if (tabs[0].type.name !== 'codeBlock') return
  return {
    codes: tabs.map(({ textContent, attrs }) => ({
      code: textContent,
      language: attrs.language ?? undefined,
      name: attrs.title ?? undefined,
    })),
  }
}

const apiHeader: MakeTemplate = (node) => {
  if (node.type.name !== 'heading' || hasProps(node.attrs.props)) return
  return { title: titleOf(node), level: node.attrs.level === 2 ? undefined : node.attrs.level }
}

const image: MakeTemplate = (node, block) => {
  const isFigure = node.type.name === 'figure'
  const holder = isFigure ? node.child(0) : node
  const picture = holder.firstChild
  if ((!isFigure && node.type.name !== 'paragraph') || holder.childCount !== 1 || picture?.type.name !== 'image') return
  const { src, title, alt, width, height, align, border, reference, props } = picture.attrs
  // Bare digits mean pixels in `<Image>` but a percentage in a magic block.
  if (picture.marks.length || height || reference || hasProps(props) || /^(?:\d+|full|original)$/.test(width ?? ''))
    return
  const caption = isFigure ? new MarkdownField(node.child(1).children, 'all') : undefined
  const entry = {
    image: [src, title, alt],
    align: align ?? undefined,
    sizing: width ?? undefined,
    border: border || undefined,
    caption,
  }
  const skipped = Math.max(0, shownImage(block.attrs.fields?.images))
  return { images: [...Array.from({ length: skipped }, () => ({})), entry] }
}

const callout: MakeTemplate = (node) => {
  if (node.type.name !== 'callout' || hasProps(node.attrs.props)) return
  const { icon, theme } = node.attrs
  const known = [...CALLOUT_TYPES].find(([, type]) => type.icon === icon && type.theme === theme)?.[0]
  if (!known && (!icon || CALLOUT_TYPES.has(theme))) return
  const first = node.child(0)
  const hasTitle = first.type.name === 'heading' && first.attrs.level === 3 && !hasProps(first.attrs.props)
  const body = new MarkdownField(node.children.slice(Number(hasTitle)), 'all')
  return {
    type: known ?? theme,
    icon: known ? undefined : icon,
    title: hasTitle ? titleOf(first) : undefined,
    body: body.blocks.length ? body : undefined,
  }
}

const parameters: MakeTemplate = (node) => {
  if (node.type.name !== 'table' || hasProps(node.attrs.props) || !isGrid(node)) return
  const data: Record<string, Template> = {}
  for (const [index, row] of node.children.entries()) {
    for (const [column, cell] of row.children.entries()) {
      data[`${index ? index - 1 : 'h'}-${column}`] = new MarkdownField(cell.children, 'cell')
    }
  }
  return { data, cols: node.child(0).childCount, rows: node.childCount - 1, align: columnAligns(node) }
}

function toFields(props: Props, allowed: string[]): Record<string, Template> | undefined {
  const fields: Record<string, Template> = {}
  for (const [name, value] of Object.entries(props)) {
    const flag = typeof value === 'object' && /^(?:true|false)$/.test(value.expression)
    if (!allowed.includes(name) || (typeof value !== 'string' && !flag)) return
    fields[name] = typeof value === 'object' ? value.expression === 'true' : value
  }
  return fields
}

const embed: MakeTemplate = ({ type, attrs }) => {
  const fields = type.name === 'embed' ? toFields(attrs.props, EMBED_FIELDS) : undefined
  return fields && { url: attrs.url ?? undefined, title: attrs.title ?? undefined, ...fields }
}

const html: MakeTemplate = (node) =>
  node.type.name === 'htmlBlock' && !hasProps(node.attrs.props) ? { html: node.textContent } : undefined

const recipe: MakeTemplate = ({ type, attrs, childCount }) =>
  type.name === 'component' && attrs.name === 'Recipe' && !childCount ? toFields(attrs.props, RECIPE_FIELDS) : undefined

const TEMPLATES: Record<MagicType, MakeTemplate> = {
  code,
  'api-header': apiHeader,
  image,
  callout,
  parameters,
  table: parameters,
  embed,
  html,
  recipe,
  'tutorial-tile': recipe,
}

/**
 * Whether a node survives a round trip through a JSON string. Braces are plain text there, and so are bullets in a
 * cell.
 */
function fitsString(node: Node, scope: Scope['blocks']): boolean {
  if (is(node, 'expression', 'inlineExpression')) return false
  if (scope === 'cell' && is(node, 'bulletList', 'taskList')) return false
  return node.children.every((child) => fitsString(child, is(node, 'component') ? 'all' : scope))
}

function stringsFit(template: Template): boolean {
  if (template instanceof MarkdownField) return template.blocks.every((block) => fitsString(block, template.scope))
  return typeof template !== 'object' || template === null || Object.values(template).every(stringsFit)
}

const templates = new WeakMap<Node, Template>()

/** The JSON for a magic block's content, or `undefined` if the block's type can no longer express that content. */
export function magicTemplate(block: Node): Template {
  if (!templates.has(block)) {
    const type: string = block.attrs.type
    const template = isMagicType(type) ? TEMPLATES[type](block.child(0), block) : undefined
    templates.set(block, stringsFit(template) ? template : undefined)
  }
  return templates.get(block)
}
