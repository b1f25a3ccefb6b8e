import type { Parent, RootContent } from 'mdast'
import { type Input, MAX_DEPTH, type Scope } from '../../parser/input.ts'
import { type JsonObject, type JsonPath, stringText } from '../../parser/json.ts'
import { type Block, walk } from '../../parser/nodes.ts'
import { span } from '../../parser/position.ts'
import { MAGIC_READERS } from './block-types.ts'
import { type JsonNode, jsonTree } from './json-tree.ts'
import type { MagicFrame } from './markers.ts'

/**
 * `[block:type]`. Its one child is the equivalent in the current syntax, and `fields` is the JSON that the child omits.
 */
interface MagicBlockNode extends Parent {
  type: 'magicBlock'
  blockType: string
  fields: JsonObject | null
  children: Block[]
}

declare module 'mdast' {
  interface BlockContentMap {
    magicBlock: MagicBlockNode
  }
  interface PhrasingContentMap {
    magicBlock: MagicBlockNode
  }
  interface RootContentMap {
    magicBlock: MagicBlockNode
  }
}

/** Indexes every value in a valid JSON text by `JSON.stringify(path)`. Of duplicate keys the last wins. */
export function indexJson(json: string): Map<string, JsonNode> {
  const index = new Map<string, JsonNode>()
  function visit(node: JsonNode | undefined, path: JsonPath): void {
    if (!node) return
    index.set(JSON.stringify(path), node)
    node.children?.forEach((child, at) => {
      if (node.type === 'array') visit(child, [...path, at])
      else visit(child.children?.[1], [...path, String(child.children?.[0].value)])
    })
  }
  visit(jsonTree(json), [])
  return index
}

function parseJson(json: string): [JsonObject, Map<string, JsonNode>] | undefined {
  try {
    return [JSON.parse(json), indexJson(json)]
  } catch {
    // Invalid JSON, or JSON that is nested too deeply for the stack.
    return undefined
  }
}

/** Parses `input.text` as one magic block. On failure, returns the `reason` for a raw node. */
export function readMagicBlock(input: Input, frame: MagicFrame): MagicBlockNode | string {
  const { text, onToken } = input
  const { jsonFrom, jsonTo } = frame
  onToken?.('magicBlockMarker', 0, text.indexOf(']') + 1)
  onToken?.('magicBlockMarker', jsonTo, frame.to)
  const parsed = parseJson(text.slice(jsonFrom, jsonTo))
  if (!parsed) return 'invalid-json'
  if (input.scope.depth >= MAX_DEPTH) return 'too-deep'
  const [fields, index] = parsed
  const rangeOf = (node: JsonNode): [number, number] => [jsonFrom + node.offset, jsonFrom + node.offset + node.length]

  for (const node of onToken ? index.values() : []) {
    const key = node.parent?.type === 'property' && node.parent.children?.[0]
    if (key) onToken?.('jsonKey', ...rangeOf(key))
    if (!node.children) onToken?.(node.type === 'string' ? 'jsonString' : 'jsonLiteral', ...rangeOf(node))
  }

  const child = MAGIC_READERS[frame.type](fields, {
    markdown(path: JsonPath, blocks: Scope['blocks']): RootContent[] {
      const node = index.get(JSON.stringify(path))
      if (node?.type === 'number')
        return [{ type: 'paragraph', children: [{ type: 'text', value: String(node.value) }] }]
      if (node?.type !== 'string' || !node.value) return []
      return input.parse(stringText(text, ...rangeOf(node)), { within: 'json', blocks })
    },
    position(path: JsonPath) {
      const node = index.get(JSON.stringify(path))
      return node && span(...rangeOf(node))
    },
  })
  if (!child) return 'invalid-magic-block'
  walk(child, (node) => void (node.position ??= span(jsonFrom, jsonTo)))
  return {
    type: 'magicBlock',
    blockType: frame.type,
    fields: Object.keys(fields).length ? fields : null,
    children: [child],
    data: { encoded: true },
    position: span(0, frame.to),
  }
}
