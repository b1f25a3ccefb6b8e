import type { Editor } from '@tiptap/core'
import { BookA, Braces } from 'lucide'
import type { Emoji } from '../../../extensions/emoji/search.ts'
import { hostOf } from '../../host.ts'
import type { GlossaryEntry, VariableDescription } from '../../props.ts'
import type { Entry } from './entry.ts'

/** Inserts a variable. `legacy` asks for `<<name>>`, which a name that braces cannot hold gets anyway. */
export function variableEntry({ name, value }: VariableDescription, legacy = false): Entry {
  return {
    label: name,
    icon: Braces,
    description: value,
    edit: (chain) => chain.insertVariable({ name, legacy: legacy || /\W/.test(name) }),
  }
}

/** Inserts a glossary term. */
export function glossaryEntry({ term, definition }: GlossaryEntry, legacy = false): Entry {
  return {
    label: term,
    icon: BookA,
    description: definition,
    edit: (chain) => chain.insertGlossaryTerm({ term, legacy }),
  }
}

/** The host's variables, in a dialect that has them. */
export function variableEntries(editor: Editor, legacy = false): Entry[] {
  const { props, labels } = hostOf(editor)
  const variables = (editor.schema.nodes.variable && props.variables) || []
  return variables.map((variable) => ({ ...variableEntry(variable, legacy), group: labels.pickVariables }))
}

/** The host's glossary, in a dialect that has one. */
export function glossaryEntries(editor: Editor, legacy = false): Entry[] {
  const { props, labels } = hostOf(editor)
  const glossary = (editor.schema.nodes.glossaryTerm && props.glossary) || []
  return glossary.map((term) => ({ ...glossaryEntry(term, legacy), group: labels.pickGlossary }))
}

/** Inserts an emoji by its name, or in a dialect with no such names as the character. */
export function emojiEntry({ name, character }: Emoji): Entry {
  return {
    label: `:${name}:`,
    icon: character,
    edit: (chain) =>
      chain.command(({ tr, commands }) =>
        tr.doc.type.schema.nodes.emoji ? commands.insertEmoji(name) : !!tr.insertText(character),
      ),
  }
}
