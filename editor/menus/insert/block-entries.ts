import type { Editor } from '@tiptap/core'
import { Blocks, Repeat2 } from 'lucide'
import { openParagraph } from '../../../extensions/editing/insert-block.ts'
import { selectedSpan } from '../../../extensions/editing/selected.ts'
import { isProse } from '../../../extensions/editing/structure.ts'
import type { Props } from '../../../parser/props.ts'
import { hostOf } from '../../host.ts'
import type { ComponentDescription, PropDescription } from '../../props.ts'
import { syntaxEntries } from '../../syntaxes/entries.ts'
import { openSettings } from '../../views/index.ts'
import { type BlockType, blockTypes, listKindOf } from '../block-types.ts'
import { builtInEntries } from './built-in-entries.ts'
import type { Entry } from './entry.ts'

const TEXT_KINDS: Record<string, { hint?: string; keywords: string }> = {
  paragraph: { keywords: 'paragraph plain' },
  heading: { keywords: 'title header' },
  bulletList: { hint: '-', keywords: 'unordered ul' },
  orderedList: { hint: '1.', keywords: 'ordered ol steps' },
  taskList: { hint: '[ ]', keywords: 'todo checklist checkbox' },
  blockquote: { hint: '>', keywords: 'blockquote' },
}

/** At the start of a line it changes that line. After some text it starts a new one, but for a list in a list. */
function textEntry({ kind, level, label, icon }: BlockType): Entry {
  const { hint, keywords } = TEXT_KINDS[kind]
  return {
    label,
    icon,
    hint: level ? '#'.repeat(level) : hint,
    keywords: level ? `${keywords} h${level}` : keywords,
    // The small headings are rare, and would push every other block out of sight.
    searchOnly: !!level && level > 3,
    edit: (chain) =>
      chain
        .command(({ tr }) => {
          const { $to } = selectedSpan(tr.selection)
          const container = $to.depth ? $to.node(-1) : $to.parent
          const canChange = isProse($to.parent) && container.type.spec.content !== 'paragraph'
          if (kind.endsWith('List') && listKindOf(tr.selection)) return true
          return (tr.selection.empty && canChange && $to.parentOffset === 0) || openParagraph(tr, $to.pos, 1)
        })
        .command(({ tr, commands }) => {
          const { parent } = tr.selection.$from
          // Asked for what is there already, setNode would lift the line out of its callout or component.
          if (parent.type.name === kind && parent.attrs.level === level && !listKindOf(tr.selection)) return true
          if (kind === 'paragraph' || kind === 'heading') return commands.setNode(kind, { level })
          if (kind === 'blockquote') return commands.setBlockquote()
          if (listKindOf(tr.selection) === kind) return true
          if (kind === 'taskList') return commands.toggleTaskList()
          return kind === 'bulletList' ? commands.toggleBulletList() : commands.toggleOrderedList()
        }),
  }
}

function propValue({ type, default: value }: PropDescription): Props[string] | undefined {
  if (value === undefined || value === false) return undefined
  if (value === true) return true
  return type === 'expression' || type === 'number' || typeof value === 'number' ? { expression: String(value) } : value
}

function componentEntry(component: ComponentDescription, group: string): Entry {
  const { name, label = name, description, hasChildren, content } = component
  const given = (component.props ?? []).map((prop) => [prop.name, propValue(prop)] as const)
  const props: Props = Object.fromEntries(
    given.flatMap(([prop, value]) => (value === undefined ? [] : [[prop, value]])),
  )
  return {
    label,
    description,
    group,
    icon: content === undefined ? Blocks : Repeat2,
    keywords: name,
    node: 'component',
    edit: (chain) => chain.insertComponent({ name, props, hasChildren }),
    open: component.props?.some((prop) => prop.required && prop.default === undefined) ? openSettings : undefined,
  }
}

/** What the `/` menu offers at the selection: all that the schema has, and the host's components. */
export function blockEntries(editor: Editor): Entry[] {
  const { labels, props } = hostOf(editor)
  const { components = [] } = props
  const types = blockTypes(editor).filter(({ kind }) => kind in TEXT_KINDS)
  const { common, rare } = builtInEntries(labels)
  const entries: Entry[] = [
    ...types.map((type) => ({ ...textEntry(type), group: labels.insertGroupText })),
    ...common,
    ...components.flatMap((each) =>
      each.content === undefined ? componentEntry(each, labels.insertGroupComponents) : [],
    ),
    ...components.flatMap((each) =>
      each.content === undefined ? [] : componentEntry(each, labels.insertGroupReusable),
    ),
    ...syntaxEntries(editor),
    ...rare,
  ]
  return entries.filter(({ node, fits }) => (!node || editor.schema.nodes[node]) && (fits?.(editor.state) ?? true))
}
