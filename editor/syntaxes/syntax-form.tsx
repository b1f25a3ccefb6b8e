import type { ReactElement } from 'react'
import { SyntaxFields } from './fields.tsx'
import type { SyntaxView } from './syntax-view.ts'

/** The form of a node that a syntax draws. */
export function SyntaxForm({ view }: { view: SyntaxView }): ReactElement {
  const { node, description, stage } = view
  const content = node.inlineContent ? node.type.schema.text('x') : null
  return (
    <SyntaxFields
      editor={stage.editor}
      fields={() => description.fields?.(node)}
      sample={(attrs) => node.type.createAndFill({ ...node.attrs, ...attrs }, content)}
      onChange={(attrs, typing) => view.setAttrs(attrs, { typing })}
    />
  )
}
