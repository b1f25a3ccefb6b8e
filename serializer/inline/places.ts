import type { Node } from '@tiptap/pm/model'
import type { Scope } from '../../parser/input.ts'
import type { InlinePlace } from '../../schema/mapping.ts'
import { openPage } from '../../schema/page.ts'
import { reopensAsBlock, sameInline } from '../../schema/same-meaning.ts'
import type { Surroundings } from '../../schema/write-rules.ts'
import type { Save } from '../context.ts'

/**
 * Where inline content is written, in more detail than a mapping knows: a paragraph may be indented, a heading may be
 * underlined (setext), and an inline node is inside a sentence.
 */
export type Place = InlinePlace | 'indented' | 'underlined' | 'sentence'

const PLACES: Record<string, Surroundings> = {
  paragraph: { before: '', prefix: '', path: ['paragraph'] },
  indented: { before: ' ', prefix: ' ', path: ['paragraph'] },
  element: { before: '', prefix: ' ', path: ['paragraph'], blocks: 'none', usesReferences: true },
  heading: { before: '# ', path: ['heading'] },
  underlined: { before: '', prefix: '', after: '\n===', path: ['heading'] },
}

/** The surroundings for a place. A place that no syntax describes is treated like a heading. */
export function surroundingsAt(place: Place, { rules }: Save): Surroundings {
  return rules.findLast(({ places }) => places?.[place])?.places?.[place] ?? PLACES[place] ?? PLACES.heading
}

/** Whether content can go over several lines. */
export function allowsNewlines({ prefix, isOneLine }: Surroundings): boolean {
  return prefix !== undefined && !isOneLine
}

/** Escapes a marker, a node or code as its surroundings require. */
export function escapeIn({ escape }: Surroundings, text: string): string {
  return escape?.(text) ?? text
}

/** Whether some text, in its surroundings, reopens as the content of a node. */
export function reopensAs(text: string, node: Node, surroundings: Surroundings, save: Save, body: boolean): boolean {
  const { before, prefix = '', after = '', path } = surroundings
  const blocks = surroundings.blocks ?? (path[0] === 'paragraph' ? save.scope.blocks : 'all')
  const scope: Scope = {
    ...save.scope,
    blocks,
    body,
    within: save.scope.within === 'start' ? 'page' : save.scope.within,
  }
  let found = openPage(before + text.replaceAll('\n', `\n${prefix}`) + after, save.language, {
    scope,
    labels: save.labels,
  }).doc
  for (const name of path) {
    if (found.childCount !== 1) return false
    found = found.child(0)
    if (found.type.name !== name) return name === 'paragraph' && reopensAsBlock(node, found)
  }
  return sameInline(node, found)
}
