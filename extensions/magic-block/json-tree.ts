/** A value in a JSON text, or a property, whose two children are its key and its value. */
export interface JsonNode {
  type: 'object' | 'array' | 'property' | 'string' | 'number' | 'literal'
  offset: number
  length: number
  /** The value of a node that has no children. */
  value?: string | number | boolean | null
  parent?: JsonNode
  children?: JsonNode[]
}

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[-+.\w]+/g

/**
 * Where each value of a JSON text stands. The text must be one that `JSON.parse` accepts. jsonc-parser does the same for
 * any text, but would add 3 KB to the editor's first load.
 */
export function jsonTree(json: string): JsonNode {
  const root: JsonNode = { type: 'array', offset: 0, length: 0, children: [] }
  let open = root

  function add(node: JsonNode): JsonNode {
    open.children!.push(Object.assign(node, { parent: open }))
    return node
  }
  function close(end: number): void {
    open.length = end - open.offset
    open = open.parent!
  }

  for (const { 0: token, index: offset } of json.matchAll(TOKEN)) {
    const end = offset + token.length
    if (token === '{' || token === '[') {
      open = add({ type: token === '{' ? 'object' : 'array', offset, length: 0, children: [] })
      continue
    }
    if (token === '}' || token === ']') close(end)
    else {
      if (open.type === 'object') open = add({ type: 'property', offset, length: 0, children: [] })
      const value: JsonNode['value'] = JSON.parse(token)
      const type = typeof value
      add({ type: type === 'string' || type === 'number' ? type : 'literal', offset, length: token.length, value })
    }
    if (open.type === 'property' && open.children!.length === 2) close(end)
  }
  return root.children![0]
}
