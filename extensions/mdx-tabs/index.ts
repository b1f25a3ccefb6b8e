import type { Node } from '@tiptap/pm/model'
import type { Props } from '../../parser/props.ts'
import type { Syntax } from '../../schema/syntax.ts'
import type { ChildProps } from '../component/edits.ts'
import { Component, numberedTitle } from '../readme-components/node.ts'

/** Whether a node is a tab: `<TabItem>` in Docusaurus and Starlight, or `<Tab>` in Mintlify. */
export const isTab = ({ attrs }: Node): boolean => attrs.name === 'TabItem' || attrs.name === 'Tab'

function childKind({ attrs, children }: Node): string | undefined {
  if (attrs.name !== 'Tabs') return
  return children.length ? children.find(isTab)?.attrs.name : 'TabItem'
}

/** Whether the site shows a tab that is added. It does not if the tabs are listed in JavaScript, in `values`. */
export const takesTabs = ({ attrs }: Node): boolean => !('values' in attrs.props)

const childProps: ChildProps = (tag, siblings): Props => {
  if (tag === 'Tab') return numberedTitle(tag, siblings)
  // Docusaurus rejects two tabs of one value.
  const values = new Set(siblings.map(({ attrs }) => attrs.props?.value))
  let number = siblings.length + 1
  while (values.has(`tab-${number}`)) number++
  return { value: `tab-${number}`, label: `Tab ${number}` }
}

/** The `<Tabs>` of MDX sites. They are parsed and saved as any component is, and take the place of ReadMe's groups. */
export const mdxTabs: Syntax = {
  name: 'mdxTabs',
  extensions: [
    Component.extend({ traits: { element: true, childKind } }).configure({ childProps, takesChild: takesTabs }),
  ],
}
