import { dataAttribute } from '../../schema/attributes.ts'
import { reads } from '../../schema/mapping.ts'
import type { Syntax } from '../../schema/syntax.ts'
import { CodeBlock } from '../code-block/node.ts'

const TITLE = /(?:^|\s+)title=(?:"([^"]*)"|'([^']*)')/

function titleIn(meta: string | null): string | null {
  const [, double, single] = TITLE.exec(meta ?? '') ?? []
  return (double ?? single)?.trim() || null
}

/** Sets or removes the `title="…"` in a fence's meta string. */
function withTitle(meta: string | null, title: string | null): string | null {
  if (title === titleIn(meta)) return meta
  // A title has no escapes, so with both kinds of quote in it the double ones become typographic.
  const quoted = title?.includes('"') && !title.includes("'") ? `'${title}'` : `"${title?.replaceAll('"', '”')}"`
  const written = title ? ` title=${quoted}` : ''
  return (TITLE.test(meta ?? '') ? meta!.replace(TITLE, () => written) : `${written} ${meta ?? ''}`).trim() || null
}

const CodeBlockWithMeta = CodeBlock.extend({
  addAttributes() {
    return { ...this.parent?.(), meta: dataAttribute('meta', null) }
  },
  mdast: {
    from: ['code'],
    isFenced: true,
    read: reads('code', ({ lang, meta, value }) => ({
      attrs: { language: lang || null, title: titleIn(meta ?? null), meta: meta?.trim() || null },
      text: value,
    })),
    write: (node) => ({ type: 'code', lang: node.attrs.language, meta: node.attrs.meta, value: node.textContent }),
    settle(node) {
      const meta = withTitle(node.attrs.meta, node.attrs.title?.trim() || null)
      // A fence cannot have meta without a language.
      const attrs = { ...node.attrs, meta, title: titleIn(meta), language: node.attrs.language || (meta && 'text') }
      return node.hasMarkup(node.type, attrs) ? node : node.type.create(attrs, node.content)
    },
  },
})

/** What follows a fence's language in MDX, which is for the highlighter. It is kept as `meta`, and may hold the `title`. */
export const fenceMeta: Syntax = { name: 'fenceMeta', extensions: [CodeBlockWithMeta] }
