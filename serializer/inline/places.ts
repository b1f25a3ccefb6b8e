import type { Node } from '@tiptap/pm/model'
import type { Place } from '../../extensions/mapping.ts'
import type { Scope } from '../../parser/reading.ts'
import { openPage } from '../../schema/page.ts'
import { isBlockTwin, sameInline } from '../../schema/same-meaning.ts'
import type { Save } from '../context.ts'

/**
 * Where inline content stands, in more detail than a mapping knows: a paragraph may be indented, or the first of a
 * quote, item or task; a heading may be underlined; and an inline node has a sentence round it.
 */
export type Setting = Place | 'indented' | 'quote' | 'item' | 'task' | 'underlined' | 'sentence'

interface Surroundings {
  before: string
  /** What starts each further line, where there can be any. */
  prefix?: string
  after?: string
  /** The type of each node from the block down to the one that holds the content. */
  path: string[]
}

const SURROUNDINGS: Record<Setting, Surroundings> = {
  paragraph: { before: '', prefix: '', path: ['paragraph'] },
  indented: { before: ' ', prefix: ' ', path: ['paragraph'] },
  element: { before: '', prefix: ' ', path: ['paragraph'] },
  quote: { before: '> ', prefix: '> ', path: ['blockquote', 'paragraph'] },
  item: { before: '- ', prefix: '  ', path: ['bulletList', 'listItem', 'paragraph'] },
  task: { before: '- [ ] ', prefix: '  ', path: ['taskList', 'taskItem', 'paragraph'] },
  heading: { before: '# ', path: ['heading'] },
  underlined: { before: '', prefix: '', after: '\n===', path: ['heading'] },
  title: { before: '> 📘 # ', path: ['callout', 'heading'] },
  cell: { before: '| ', after: ' |\n| - |', path: ['table', 'tableRow', 'tableHeader', 'paragraph'] },
  sentence: { before: '<label>', prefix: ' ', after: '</label>', path: ['paragraph', 'inlineComponent'] },
}

/** Whether content in a setting can go over several lines. */
export function allowsNewlines(setting: Setting): boolean {
  return SURROUNDINGS[setting].prefix !== undefined
}

/** A marker or node as it has to be in a setting. A pipe ends a cell wherever it stands, and in a tag a backslash is no escape. */
export function escapePipes(text: string, setting: Setting): string {
  return setting === 'cell' ? text.replace(/(?<!\\)\|/g, text.startsWith('<') ? '&#124;' : '\\|') : text
}

/** Whether some text, in a setting, reopens as the content of a node. */
export function reopensAs(text: string, node: Node, setting: Setting, save: Save, body: boolean): boolean {
  // Only ReadMe's dialect has emoji quotes, although a syntax can bring callouts to another.
  if (setting === 'title' && save.language.dialect !== 'readme') setting = 'heading'
  const { before, prefix = setting === 'title' ? '> ' : '', after = '', path } = SURROUNDINGS[setting]
  const blocks = setting === 'element' ? 'none' : path[0] === 'paragraph' ? save.scope.blocks : 'all'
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
    if (found.type.name !== name) return name === 'paragraph' && isBlockTwin(node, found)
  }
  return sameInline(node, found, save.language.dialect)
}
