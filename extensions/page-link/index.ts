import type { Syntax } from '../../schema/syntax.ts'

/** ReadMe's own forms of link: `<Anchor>`, and addresses such as `doc:slug`. The `link` mark holds them. */
export const pageLink: Syntax = {
  name: 'pageLink',
  parse: { tags: { Anchor: { isInline: true } } },
}
