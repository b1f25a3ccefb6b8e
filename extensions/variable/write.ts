import { Fragment, type Node, type NodeType } from '@tiptap/pm/model'
import type { Scope } from '../../parser/input.ts'
import { encodeValue } from '../../serializer/tag.ts'
import type { VariableNode } from './parse.ts'

/** In a `<Table>`, ReadMe parses `<<name>>` at the start of a line as a tag, so such variables get the modern form. */
export function withoutLeadingAngles(paragraph: Node, parent: NodeType, scope: Scope): Node {
  if (!parent.spec.tableRole || scope.within === 'json') return paragraph
  const isLeading = (child: Node, at: number): boolean =>
    child.attrs.legacy && (!at || paragraph.child(at - 1).type.name === 'softBreak')
  const modern = (child: Node): Node => child.type.create({ ...child.attrs, legacy: false }, null, child.marks)
  return paragraph.copy(
    Fragment.fromArray(paragraph.children.map((child, at) => (isLeading(child, at) ? modern(child) : child))),
  )
}

/** Writes a variable in its original form, if that form can hold its name. */
export function writeVariable({ name, legacy }: VariableNode): string {
  if (legacy && !/[<>\r\n]|^\s|\s$|^glossary:/.test(name)) return `<<${name}>>`
  // A name with a space has no form in braces.
  return /^\w+$/.test(name) ? `{user.${name}}` : `<Variable name="${encodeValue(name)}" />`
}
