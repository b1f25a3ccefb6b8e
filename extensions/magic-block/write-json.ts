import type { Node } from '@tiptap/pm/model'
import { isObject, type Json, type JsonObject } from '../../parser/json.ts'
import type { Writer } from '../../schema/mapping.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { LONGEST_WHOLE_SAMPLE } from '../../serializer/blocks/parts.ts'
import { type Sample, type Save, toWritten, type Written } from '../../serializer/context.ts'
import { prefixOf, splicePrefixed, stripPrefixes } from '../../serializer/prefixes.ts'
import { type JsonNode, jsonTree } from './json-tree.ts'
import { printJson } from './print-json.ts'
import { magicTemplate, MarkdownField, type Template } from './template.ts'

type Members = Record<string, Template>

/** The state of a three-way merge between the node's current JSON, its JSON when opened, and the JSON in the source. */
interface Merge {
  save: Pick<Writer, 'saveText'>
  /** The source's Markdown strings by node size, so that one that has moved to another key can be reused. */
  strings: Map<number, { field: MarkdownField; text: string }[]>
  /** Whether the whole block has to be verified. Markdown strings do not set this if they pass their own check. */
  needsCheck?: boolean
}

const hasMembers = (template: Template): template is Members | Template[] =>
  typeof template === 'object' && template !== null && !(template instanceof MarkdownField)

const sizeOf = (field: MarkdownField): number => field.blocks.reduce((size, block) => size + block.nodeSize, 0)

const isSameField = (a: MarkdownField, b: Template): boolean =>
  b instanceof MarkdownField &&
  a.blocks.length === b.blocks.length &&
  a.blocks.every((block, index) => block.eq(b.blocks[index]))

const memberOf = <Value>(holder: unknown, key: string): Value | undefined =>
  typeof holder === 'object' && holder !== null && Object.hasOwn(holder, key)
    ? (holder as Record<string, Value>)[key]
    : undefined

function collectStrings(template: Template, json: Json | undefined, strings: Merge['strings']): void {
  if (template instanceof MarkdownField && typeof json === 'string') {
    const size = sizeOf(template)
    if (!strings.get(size)?.push({ field: template, text: json })) strings.set(size, [{ field: template, text: json }])
  } else if (hasMembers(template)) {
    for (const [key, inner] of Object.entries(template)) collectStrings(inner, memberOf(json, key), strings)
  }
}

function mergeField(field: MarkdownField, before: Template, json: Json | undefined, state: Merge): Json | undefined {
  if (isSameField(field, before)) return json
  const moved = state.strings.get(sizeOf(field))?.find((string) => isSameField(field, string.field))
  if (moved) return moved.text
  const source = before && typeof json === 'string' ? json : ''
  const { text, problem } = state.save.saveText(field.blocks, source, { within: 'json', blocks: field.scope })
  if (problem) state.needsCheck = true
  return text
}

/** Parsing trims code and normalizes its line endings, so this restores the source's outer whitespace and CRLFs. */
function mergeString(text: string, before: Template, json: Json | undefined): string {
  if (typeof before !== 'string' || typeof json !== 'string' || !before) return text
  const spell = (value: string): string => (json.includes('\r\n') ? value.replaceAll('\n', '\r\n') : value)
  const at = json.indexOf(spell(before))
  return at < 0 || json.trim() !== spell(before).trim()
    ? text
    : json.slice(0, at) + spell(text) + json.slice(at + spell(before).length)
}

/**
 * Applies to `json` the differences between two templates. Fields that are in neither are unknown to us, and are kept.
 */
function merge(after: Template, before: Template, json: Json | undefined, state: Merge): Json | undefined {
  if (after instanceof MarkdownField) return mergeField(after, before, json, state)
  if (hasMembers(after) ? !hasMembers(before) : after !== before) state.needsCheck = true
  if (!hasMembers(after))
    return after === before ? json : typeof after === 'string' ? mergeString(after, before, json) : after
  const member = (key: string): Json | undefined =>
    merge(memberOf(after, key), memberOf(before, key), memberOf(json, key), state)

  if (Array.isArray(after)) {
    const old = Array.isArray(json) ? json : undefined
    // An array that the source omits, such as the `align` of an old table, is written in full once it changes.
    if (!old)
      return JSON.stringify(after) === JSON.stringify(before)
        ? json
        : after.map((item) => merge(item, undefined, undefined, state) ?? null)
    const items = Array.from({ length: Math.max(after.length, old.length) }, (_, index) => member(String(index)))
    while (items.length && items.at(-1) === undefined) items.pop()
    return items.map((item) => item ?? null)
  }

  // A new key goes after the one that it follows in the template.
  const keys = isObject(json) ? Object.keys(json) : []
  const known = new Set(keys)
  const following = new Map<string | undefined, string[]>()
  let anchor: string | undefined
  for (const key of Object.keys(after)) {
    if (known.has(key)) anchor = key
    else if (!following.get(anchor)?.push(key)) following.set(anchor, [key])
  }
  const ordered = [undefined, ...keys].flatMap((key) => [
    ...(key === undefined ? [] : [key]),
    ...(following.get(key) ?? []),
  ])
  return Object.fromEntries(ordered.map((key) => [key, member(key)]).filter(([, value]) => value !== undefined))
}

/** The JSON of a magic block that has no source: its content, and its unknown fields after that. */
export function writeMagicJson(block: Node, save: Merge['save']): string {
  const template = magicTemplate(block) as Members
  const fields: JsonObject = { ...block.attrs.fields }
  // Drop the unknown fields of tabs that were removed.
  if (Array.isArray(fields.codes) && Array.isArray(template.codes))
    fields.codes = fields.codes.slice(0, template.codes.length)
  return printJson(merge(template, undefined, fields, { save, strings: new Map() }) ?? {})
}

/** The source of an opened magic block, taken apart. */
interface Opened {
  head: string
  source: string
  tail: string
  json: Json
  tree: JsonNode
  strings: Merge['strings']
}

const openedBlocks = new WeakMap<Origin, Opened>()

function splitSource(origin: Origin): Opened {
  const plain = stripPrefixes(origin.text, prefixOf(origin), origin.from, origin.to).text
  const [from, to] = [plain.indexOf('{'), plain.lastIndexOf('}') + 1]
  const source = plain.slice(from, to)
  const json: Json = JSON.parse(source)
  const strings: Merge['strings'] = new Map()
  collectStrings(magicTemplate(origin.node), json, strings)
  return { head: plain.slice(0, from), source, tail: plain.slice(to), json, tree: jsonTree(source), strings }
}

/** A short block to verify in place of a long one, when only its interaction with its neighbours needs checking. */
function standIn({ type }: Node): Sample {
  return { text: '[block:html]{}[/block]', node: type.create({ type: 'html' }, type.schema.nodes.htmlBlock.create()) }
}

/** Splices what changed in a magic block into its JSON. */
export function keepMagicBlock(node: Node, origin: Origin, save: Save): Written | undefined {
  if (!node.sameMarkup(origin.node)) return
  const opened = openedBlocks.get(origin) ?? splitSource(origin)
  openedBlocks.set(origin, opened)
  const state: Merge = { save, strings: opened.strings }
  const merged = merge(magicTemplate(node), magicTemplate(origin.node), opened.json, state) ?? {}
  const plain = opened.head + printJson(merged, opened.source, opened.tree) + opened.tail
  const text = splicePrefixed(origin, origin.from, origin.to, plain, save.style.eol)
  return state.needsCheck || text.length < LONGEST_WHOLE_SAMPLE
    ? toWritten(text, node)
    : { text, sample: () => standIn(node) }
}
