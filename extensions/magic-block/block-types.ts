import type { Code, Heading, PhrasingContent, RootContent } from 'mdast'
import type { Position } from 'unist'
import type { Scope } from '../../parser/input.ts'
import { isObject, type Json, type JsonObject, type JsonPath } from '../../parser/json.ts'
import { type Block, childrenOf } from '../../parser/nodes.ts'
import { flowElement, type PropsToWrite } from '../../parser/props.ts'
import type { MagicType } from './markers.ts'

/** Access to the values of a magic block's JSON, with their source positions. */
interface Source {
  markdown(path: JsonPath, blocks: Scope['blocks']): RootContent[]
  position(path: JsonPath): Position | undefined
}

/** Builds the mdast node for a block's JSON, and deletes from the JSON the fields that the node now represents. */
type Reader = (json: JsonObject, source: Source) => Block | undefined

/** The icon and theme of each type of callout that has its own. */
export const CALLOUT_TYPES = new Map([
  ['info', { icon: '📘', theme: 'info' }],
  ['success', { icon: '👍', theme: 'okay' }],
  ['warning', { icon: '🚧', theme: 'warn' }],
  ['danger', { icon: '❗\uFE0F', theme: 'error' }],
])

/** The fields of an embed that are props of `<Embed>`. */
export const EMBED_FIELDS = ['html', 'image', 'favicon', 'iframe', 'width', 'height', 'typeOfEmbed']

/** The fields of a recipe, which are the props of `<Recipe>`. */
export const RECIPE_FIELDS = ['slug', 'title']

/**
 * The most cells that `rows` and `cols` may declare, given the number in `data`. Without a limit, a few bytes of JSON
 * could ask for a billion empty cells.
 */
const maxCells = (given: number): number => 2000 + 20 * given

const isEmpty = (value: Json): boolean => isObject(value) && Object.keys(value).length === 0

/** Removes a field and returns it as text, if it is text, a number or null. Any other value stays. */
function takeString(object: JsonObject, key: string): string | null {
  const value: Json | undefined = object[key]
  if (typeof value !== 'string' && typeof value !== 'number' && value !== null) return null
  delete object[key]
  return value === null ? null : String(value) || null
}

function heading(depth: number, json: JsonObject, source: Source): Heading {
  takeString(json, 'title')
  const lines = source.markdown(['title'], 'none').map(childrenOf)
  const children = lines.flatMap((line, index) => (index ? [{ type: 'break' }, ...line] : line)) as PhrasingContent[]
  return { type: 'heading', depth: depth as Heading['depth'], children, position: source.position(['title']) }
}

const code: Reader = (json, source) => {
  const { codes } = json
  if (!Array.isArray(codes) || !codes.length || !codes.every(isObject)) return
  const children = codes.map((entry, index): Code => ({
    type: 'code',
    lang: takeString(entry, 'language'),
    meta: takeString(entry, 'name'),
    value: takeString(entry, 'code')?.trim() ?? '',
    position: source.position(['codes', index, 'code']),
  }))
  if (codes.every(isEmpty)) delete json.codes
  return children.length === 1 ? children[0] : { type: 'codeTabs', children }
}

const apiHeader: Reader = (json, source) => {
  const level = Number(takeString(json, 'level'))
  return heading([1, 2, 3, 4, 5, 6].includes(level) ? level : 2, json, source)
}

/** The index of the entry in `images` that ReadMe shows, or -1. */
export function shownImage(images: Json | undefined): number {
  return Array.isArray(images) ? images.findIndex((entry) => isObject(entry) && Array.isArray(entry.image)) : -1
}

const image: Reader = (json, source) => {
  const index = shownImage(json.images)
  if (index < 0) return flowElement('Image', {})
  const images = json.images as JsonObject[]
  const entry = images[index]
  const [src, title, alt] = (entry.image as Json[]).map((part) =>
    part === null || isObject(part) ? null : String(part) || null,
  )
  const sizing = takeString(entry, 'sizing')
  const width = sizing === 'full' ? '100%' : sizing === 'original' ? 'auto' : sizing?.replace(/^\d+$/, '$&%')
  const border = !!entry.border && entry.border !== 'false'
  const props = { src, alt, title, width, align: takeString(entry, 'align'), border }
  takeString(entry, 'caption')
  delete entry.border
  // In the old format, a height and a colour follow the three entries that are read.
  const rest = (entry.image as Json[]).slice(3)
  entry.image = rest.length ? [null, null, null, ...rest] : []
  if (images.length === 1 && Object.keys(entry).length === 1 && !rest.length) delete json.images
  return flowElement('Image', props, source.markdown(['images', index, 'caption'], 'all'))
}

const callout: Reader = (json, source) => {
  const type = takeString(json, 'type') ?? 'default'
  const props = CALLOUT_TYPES.get(type) ?? { icon: takeString(json, 'icon') ?? '👍', theme: type }
  const title = heading(3, json, source)
  takeString(json, 'body')
  return flowElement('Callout', props, [...(title.children.length ? [title] : []), ...source.markdown(['body'], 'all')])
}

const parameters: Reader = (json, source) => {
  const { data, cols, rows, align } = json
  if (!isObject(data) || !Number.isInteger(cols) || !Number.isInteger(rows)) return
  const [width, height] = [cols as number, rows as number]
  if (width < 1 || height < 0 || width * (height + 1) > maxCells(Object.keys(data).length)) return

  const row = (key: string | number): RootContent => {
    const cells = Array.from({ length: width }, (_, column) => {
      const path = ['data', `${key}-${column}`]
      takeString(data, path[1])
      const side = Array.isArray(align) ? align[column] : 'left'
      const props = { align: typeof side === 'string' && /^(?:left|center|right)$/.test(side) && side }
      return {
        ...flowElement(key === 'h' ? 'th' : 'td', props, source.markdown(path, 'cell')),
        position: source.position(path),
      }
    })
    return flowElement('tr', {}, cells)
  }
  const table = flowElement('Table', {}, [row('h'), ...Array.from({ length: height }, (_, index) => row(index))])
  for (const key of ['cols', 'rows', 'align', ...(isEmpty(data) ? ['data'] : [])]) delete json[key]
  return table
}

function takeProps(json: JsonObject, keys: string[]): PropsToWrite {
  const props: PropsToWrite = {}
  for (const key of keys) {
    const value = json[key]
    if (typeof value === 'boolean') delete json[key]
    props[key] = typeof value === 'boolean' ? { expression: String(value) } : takeString(json, key)
  }
  return props
}

const embed: Reader = (json) => flowElement('Embed', takeProps(json, ['url', 'title', ...EMBED_FIELDS]))

const html: Reader = (json, source) => {
  const markup: RootContent = {
    type: 'html',
    value: takeString(json, 'html') ?? '',
    position: source.position(['html']),
  }
  return flowElement('HTMLBlock', {}, [markup])
}

const recipe: Reader = (json) => flowElement('Recipe', takeProps(json, RECIPE_FIELDS))

/** How each type of magic block is read. */
export const MAGIC_READERS: Record<MagicType, Reader> = {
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
