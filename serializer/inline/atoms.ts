import type { Node } from '@tiptap/pm/model'
import { childrenOf } from '../../parser/nodes.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { isElement } from '../../parser/props.ts'
import { nodeMapping } from '../../schema/mapping.ts'
import { isBreak, isSoftBreak, isSpace } from '../../schema/pieces.ts'
import { newlineIsSpace } from '../../schema/traits.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import type { Save } from '../context.ts'
import { stringify } from '../handlers/index.ts'
import { verbatim } from '../handlers/verbatim.ts'
import { spliceLiteral } from '../literal.ts'
import { patchNodeTag, stubWriter } from '../node-tag.ts'
import { leadingTag } from '../tag.ts'
import type { Unit } from './match-source.ts'
import { allowsNewlines, escapeIn } from './places.ts'
import type { SourceUnit } from './units.ts'

/** Writes the content of an inline node, given that node as it was opened and the source of its content. */
export type WriteContent = (node: Node, old?: { node: Node; unprefixed: string }) => string

function spellBreak(units: readonly Unit[], at: number, surroundings: Surroundings, save: Save): string {
  const isSpaceShown = newlineIsSpace(save.language.schema)
  if (isSoftBreak(units[at])) return allowsNewlines(surroundings) ? '\n' : isSpaceShown ? ' ' : '<br />'
  const isInText = [units[at - 1], units[at + 1]].every((unit) => unit && !isSpace(unit) && !isBreak(unit))
  return isSpaceShown && isInText && allowsNewlines(surroundings) ? '\\\n' : '<br />'
}

/** Splices what changed in a node into its source. */
function edit(
  node: Node,
  old: SourceUnit & { node: Node },
  save: Save,
  writeContent: WriteContent,
): string | undefined {
  const { source, spelling } = old
  if (source.data?.guarded) return
  if (node.type.spec.code) return spliceLiteral(spelling, old.node.textContent, node.textContent)
  const inner = childrenOf(source)
  if (!isElement(source) && inner.length && node.childCount && node.sameMarkup(old.node)) {
    const [from, to] = [startOf(inner[0]) - startOf(source), endOf(inner[inner.length - 1]) - startOf(source)]
    return (
      spelling.slice(0, from) +
      writeContent(node, { node: old.node, unprefixed: spelling.slice(from, to) }) +
      spelling.slice(to)
    )
  }
  const patched = isElement(source) ? patchNodeTag(spelling, old.node, node, save) : undefined
  if (patched === undefined || node.content.eq(old.node.content)) return patched
  const [from, to] = [leadingTag(patched)?.to ?? 0, source.data?.unclosed ? patched.length : patched.lastIndexOf('</')]
  if (!node.childCount || !source.data?.paired) return
  return (
    patched.slice(0, from) +
    writeContent(node, { node: old.node, unprefixed: patched.slice(from, to) }) +
    patched.slice(to)
  )
}

/** Writes the inline node of the unit at `at`. With `reusesSource`, it keeps as much of the node's source as it can. */
export function spellNode(
  units: readonly Unit[],
  at: number,
  surroundings: Surroundings,
  reusesSource: boolean,
  save: Save,
  writeContent: WriteContent,
): string {
  const { old } = units[at]
  const node = (units[at].node as Node).mark([])
  const mayReuse = reusesSource && old?.node && (surroundings.prefix !== undefined || !old.spelling.includes('\n'))
  if (mayReuse && old.node?.eq(node)) return old.spelling
  if (isBreak(units[at])) return spellBreak(units, at, surroundings, save)

  const writer = {
    ...stubWriter(save, false),
    inline: (parent: Node) => (parent.childCount ? [verbatim<never>(writeContent(parent))] : []),
  }
  const fresh = (): string => stringify(nodeMapping(node)?.write(node, writer) ?? verbatim(''), save)
  const text = (mayReuse && edit(node, old as SourceUnit & { node: Node }, save, writeContent)) || fresh()
  return escapeIn(surroundings, text)
}
