// Two edits that are each valid can merge into something that the schema refuses, such as a figure with two captions.
// Every reader mends that in the same way and drops no text. Nothing is written back until a writer edits the place.
import { type ContentMatch, Fragment, type Node, type Schema } from '@tiptap/pm/model'
import { traitsOf } from '../../schema/traits.ts'
import { type Block, blockOf, isBlank, madeUp, withChildren } from './block.ts'

const contentOf = (blocks: readonly Block[]): Fragment => Fragment.fromArray(blocks.map(({ node }) => node))

/** Empty blocks that make some content fit. A filler such as an image would be something that nobody wrote. */
function fillers(match: ContentMatch, before: readonly Block[], toEnd = false): Block[] | undefined {
  const nodes = match.fillBefore(contentOf(before), toEnd)?.content
  return nodes?.every(isBlank) ? nodes.map(madeUp) : undefined
}

function wrapped(match: ContentMatch, child: Block): Block | undefined {
  let block = child
  for (const type of match.findWrapping(child.node.type)?.toReversed() ?? []) {
    const rest = fillers(type.contentMatch.matchType(block.node.type)!, [], true)
    if (!rest) return
    block = withChildren({ node: type.create() }, [block, ...rest])
  }
  return block === child ? undefined : block
}

/** What stands for a child at some point of its parent's content, if anything can. */
function admitted(match: ContentMatch, child: Block): Block[] | undefined {
  const before = fillers(match, [child])
  if (before) return [...before, child]
  const block = wrapped(match, child)
  return block && [block]
}

/** Makes a container valid, in the order of its children: it ends before a child that it cannot hold, and resumes after. */
export function mendContainer(like: Omit<Block, 'children'>, children: readonly Block[]): Block[] {
  const start = like.node.type.contentMatch
  const result: Block[] = []
  let kept: Block[] = []
  let match = start
  const close = (): void => {
    const rest = kept.length ? fillers(match, [], true) : undefined
    result.push(...(rest ? [withChildren(like, [...kept, ...rest])] : kept))
    kept = []
    match = start
  }
  const take = (child: Block): boolean => {
    const blocks = result.length && traitsOf(like.node).wrapper ? undefined : admitted(match, child)
    if (!blocks) return false
    kept.push(...blocks)
    match = match.matchFragment(contentOf(blocks))!
    return true
  }
  for (const child of children) {
    if (take(child)) continue
    close()
    if (!take(child)) result.push(child)
  }
  close()
  return result
}

/** The fallback for a block that is allowed nowhere: its children, or its text as code or a paragraph. */
function plainly(block: Block): Block[] {
  const { type, content, isTextblock } = block.node
  const { codeBlock, paragraph } = type.schema.nodes
  return isTextblock
    ? [blockOf((type.spec.code ? codeBlock : paragraph).create(null, content), [], block)]
    : block.children
}

function bodyOf({ topNodeType, nodes }: Schema): ContentMatch {
  return topNodeType.contentMatch.matchType(nodes.paragraph) ?? topNodeType.contentMatch
}

/** Makes a block one that can stand at the top level. */
export function mendTopLevel(block: Block): Block[] {
  const { type } = block.node
  const body = bodyOf(type.schema)
  if (body.matchType(type) || type.schema.topNodeType.contentMatch.matchType(type)) return [block]
  return admitted(body, block) ?? plainly(block).flatMap((each) => (each.segments ? each : mendTopLevel(each)))
}

/** Makes top-level blocks a valid page: the first metadata goes to the top, any other becomes code, and there is a body. */
export function mendPage(page: Node, blocks: readonly Block[]): Block[] {
  const isMetadata = ({ node }: Block): boolean => !!traitsOf(node).metadata
  const first = blocks.find(isMetadata)
  const body = blocks.flatMap((block) => (block === first ? [] : isMetadata(block) ? plainly(block) : block))
  const all = first ? [first, ...body] : body
  const match = page.type.contentMatch.matchFragment(contentOf(all))
  return [...all, ...((match && fillers(match, [], true)) ?? [])]
}
