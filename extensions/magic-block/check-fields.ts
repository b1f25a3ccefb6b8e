import type { RootContent } from 'mdast'
import type { RuleContext } from '../../parser/diagnostics/context.ts'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { fix, type Offsets, on, quoted, type Rule } from '../../parser/diagnostics/rule.ts'
import { isObject, type Json, type JsonObject, type JsonPath } from '../../parser/json.ts'
import { isAbsolute, NEEDS_FULL_ADDRESS } from '../embed/check.ts'
import { RECIPE_FIELDS, shownImage } from './block-types.ts'
import { magicSource } from './check.ts'
import type { MagicType } from './markers.ts'
import { indexJson } from './parse-json.ts'

/** A magic block whose JSON is valid. */
interface Block {
  json: JsonObject
  context: RuleContext
  marker: Offsets
  /** The source range of the value at a JSON path. */
  at(...path: JsonPath): Offsets
}

/** Whether a value contains no text. The depth is limited to that of a block's known fields. */
function isBlank(value: Json | undefined, depth = 0): boolean {
  if (typeof value !== 'object' || !value) return typeof value !== 'string' || !value.trim()
  return depth < 5 && Object.values(value).every((inner) => isBlank(inner, depth + 1))
}

function reportEmpty({ context, marker }: Block): void {
  context.warn('empty-block', marker, 'This block is empty, so readers see nothing here, or an empty box.')
}

/** An edit that sets a field of the object at a path to a string. */
function setField({ context, at }: Block, path: JsonPath, object: JsonObject, key: string, value: string): TextEdit {
  if (key in object) return context.replace(at(...path, key), `"${value}"`)
  const start = context.source(at(...path)).end(1)
  return context.insert(start, `"${key}": "${value}"${Object.keys(object).length ? ', ' : ''}`)
}

/** Whether ReadMe renders a node as a plain code block. */
function isBareCode(node: RootContent | undefined): boolean {
  if (node?.type !== 'magicBlock') return node?.type === 'code' || node?.type === 'codeTabs'
  const [code] = node.children
  return code.type === 'code' && !code.lang && !code.meta && !!code.value && !node.fields?.sidebar
}

function code(block: Block): void {
  const { json, context, marker, at } = block
  const entries = json.codes as JsonObject[]
  entries.forEach((entry, index) => {
    if (typeof entry.code === 'string') return
    const quickFix =
      (entry.code ?? null) === null && fix('Add empty code', setField(block, ['codes', index], entry, 'code', ''))
    context.error(
      'missing-code',
      at('codes', index),
      'This code sample has no "code" text, which makes the whole page fail.',
      quickFix,
    )
  })
  if (entries.length === 1 && typeof entries[0].code === 'string' && isBlank(entries[0].code)) reportEmpty(block)
  if (!isBareCode(context.node)) return
  const message = 'A code block with no language makes the whole page fail when other code comes straight after it.'
  const quickFix = fix('Set the language to text', setField(block, ['codes', 0], entries[0], 'language', 'text'))
  context.ask((page) => {
    const next = context.next ?? (context.parent ? undefined : page.nextBlock())
    return isBareCode(next) && { code: 'adjacent-plain-code', severity: 'error', at: marker, message, fix: quickFix }
  })
}

function image(block: Block): void {
  const { json, context, at } = block
  const shown = shownImage(json.images)
  if (shown < 0) return reportEmpty(block)
  ;(json.images as Json[]).forEach((entry, index) => {
    if (!isObject(entry) || !Array.isArray(entry.image)) return
    if (index === shown && !entry.image.length) {
      context.error(
        'empty-image-list',
        at('images', index, 'image'),
        'This image has no address, which makes the whole page fail.',
      )
    } else if (index > shown && entry.image[0]) {
      context.warn(
        'hidden-images',
        at('images', index, 'image'),
        'Only the first image of a block is shown. Give this one a block of its own.',
      )
    }
  })
}

function parameters(block: Block): void {
  const { json, context, at } = block
  const { data, rows, cols } = json as { data: JsonObject; rows: number; cols: number }
  if (!Object.keys(data).length) return reportEmpty(block)
  const hidden: string[] = []
  for (const [key, value] of Object.entries(data)) {
    const [, row, column] = /^(h|\d+)-(\d+)$/.exec(key) ?? []
    if (!row) continue
    if (Number(row) >= rows || Number(column) >= cols) {
      if (!isBlank(value)) hidden.push(key)
    } else if (typeof value === 'number') {
      const range = at('data', key)
      const quickFix = fix('Put it in quotes', context.replace(range, `"${context.source(range).text}"`))
      context.error(
        'numeric-cell',
        range,
        'A cell that is a number rather than text makes the whole page fail.',
        quickFix,
      )
    }
  }
  if (!hidden.length) return
  const more = hidden.length > 1 ? ` and ${hidden.length - 1} more lie` : ' lies'
  const message = `The cell ${quoted(String(data[hidden[0]]))}${more} outside the table’s "rows" and "cols", where readers cannot see.`
  context.warn('hidden-cells', at('data', hidden[0]), message)
}

function table({ context, marker }: Block): void {
  const quickFix = fix('Make it [block:parameters]', context.replace(marker, '[block:parameters]'))
  context.error('table-block', marker, 'ReadMe shows a [block:table] as an empty table.', quickFix)
}

function callout(block: Block): void {
  if (isBlank(block.json.title) && isBlank(block.json.body)) reportEmpty(block)
}

function apiHeader(block: Block): void {
  if (isBlank(block.json.title) && typeof block.json.title !== 'number') reportEmpty(block)
}

function embed(block: Block): void {
  const { json, context, marker, at } = block
  if (isBlank(json)) return reportEmpty(block)
  if (typeof json.url === 'string' && isAbsolute(json.url)) return
  context.error('invalid-embed-url', 'url' in json ? at('url') : marker, NEEDS_FULL_ADDRESS)
}

function html(block: Block): void {
  const { json, context, at } = block
  if (typeof json.html !== 'string' || isBlank(json.html)) return reportEmpty(block)
  if (!/<script[\s>]/i.test(json.html)) return
  const source = context.source(at('html'))
  const from = source.text.search(/<script/i)
  const range = from < 0 ? at('html') : source.range(from, from + '<script'.length)
  context.warn('script-removed', range, 'ReadMe removes the scripts of this block, so they will not run.')
}

function recipe({ json, context, marker }: Block): void {
  const missing = RECIPE_FIELDS.filter((key) => !json[key])
  if (missing.length)
    context.error('incomplete-recipe', marker, `This recipe has no ${missing.join(' or ')}, so it is not shown.`)
}

/** Reports a block whose JSON is valid but lacks the fields that its type needs. */
function unusable(block: Block): void {
  const { json, context, marker } = block
  if (isBlank(json)) return reportEmpty(block)
  const needs =
    'data' in json ? '"data", and "rows" and "cols" that are fitting numbers' : 'a list of "codes", or a table’s "data"'
  context.error('invalid-magic-block', marker, `This block is not shown. It needs ${needs}.`)
}

const CHECKS: Record<MagicType, (block: Block) => void> = {
  code,
  image,
  parameters,
  table,
  callout,
  embed,
  html,
  recipe,
  'api-header': apiHeader,
  'tutorial-tile': recipe,
}

/** Problems in the fields of a magic block's JSON. */
export const magicFieldRules: Rule[] = [
  on(['magicBlock', 'raw'], (node, context) => {
    const source = (node.type === 'magicBlock' || node.reason === 'invalid-magic-block') && magicSource(context)
    if (!source) return
    let json: JsonObject
    try {
      json = JSON.parse(source.json)
    } catch {
      // The block is nested inside two layers of escapes, so its source is not plain JSON.
      return
    }
    let values: ReturnType<typeof indexJson> | undefined
    const at: Block['at'] = (...path) => {
      const value = (values ??= indexJson(source.json)).get(JSON.stringify(path))
      return value ? source.range(value.offset, value.offset + value.length) : source.marker
    }
    const check = node.type === 'raw' ? unusable : CHECKS[source.type]
    check({ json, context, marker: source.marker, at })
  }),
]
