import { Fragment, type Node } from '@tiptap/pm/model'
import type { TextEdit } from '../../parser/diagnostics/diagnostic.ts'
import { endOf, startOf } from '../../parser/position.ts'
import { openPage, type Page } from '../../schema/page.ts'
import type { Origin } from '../../schema/read-blocks.ts'
import { readLeaves } from '../../schema/read-inline.ts'
import { applyEdits } from '../../serializer/diff.ts'
import { savePage } from '../../serializer/save.ts'
import { hiddenContent } from './hidden-content.ts'

/** Whether the current syntax can express everything in a magic block. */
function hasEquivalent(block: Node): boolean {
  const child = block.child(0)
  if (hiddenContent(block.attrs.fields)) return false
  // Only a magic block can be pinned to the sidebar. ReadMe ignores `sidebar` on recipes, so those can be converted.
  if (block.attrs.fields?.sidebar && child.type.name !== 'component') return false
  // ReadMe alters a line that starts with a hash in a template literal, and a backslash before a backtick.
  if (child.type.name === 'htmlBlock') return !/^#+[^#\s]|\\[^]*`/m.test(child.textContent)
  // ReadMe shows nothing for an empty magic block, but an empty box for its converted form.
  const isBlank = child.textContent === '' && child.nodeSize <= 4
  return !isBlank || !['callout', 'codeBlock'].includes(child.type.name)
}

function unwrap(node: Node): Node {
  if (node.type.name === 'magicBlock') return hasEquivalent(node) ? unwrap(node.child(0)) : node
  if (node.isTextblock) return node
  const children = node.children.map(unwrap)
  return children.every((child, index) => child === node.child(index)) ? node : node.copy(Fragment.fromArray(children))
}

/**
 * Converts inline magic images by editing the text, because in the document they are ordinary images with no wrapper.
 */
function respellImages({ origins, bases, language, text }: Page): string {
  const edits: TextEdit[] = []
  const { schema } = language
  function visit(origin: Origin, base: number): void {
    if (origin.source.data?.encoded) return
    for (const child of origin.children) visit(child, base)
    for (const { source, node } of readLeaves(origin.phrasing ?? [], origin.text, schema)) {
      if (source.type !== 'magicBlock' || source.fields?.sidebar || node?.type.name !== 'image') continue
      if (hiddenContent(source.fields)) continue
      const doc = schema.topNodeType.create(null, schema.nodes.paragraph.create(null, node))
      edits.push({
        from: base + startOf(source),
        to: base + endOf(source),
        insert: savePage(openPage('', language), doc).text.trim(),
      })
    }
  }
  origins.forEach((origin, index) => visit(origin, bases[index]))
  return applyEdits(text, edits)
}

/** A page's text with its magic blocks in today's syntax. A block that cannot be converted safely is left as it is. */
export function modernizePage(opened: Page): string {
  const page = openPage(respellImages(opened), opened.language, { previous: opened })
  const all = savePage(page, unwrap(page.doc))
  if (!all.problem) return all.text

  let { doc } = page
  page.doc.forEach((block, _, index) => {
    const next = doc.copy(doc.content.replaceChild(index, unwrap(block)))
    if (!next.eq(doc) && !savePage(page, next).problem) doc = next
  })
  return savePage(page, doc).text
}
