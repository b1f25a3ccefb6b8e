// @vitest-environment happy-dom
import { Editor } from '@tiptap/core'
import { getMarkdown, ReadmeKit } from 'readme-editor/extensions'
import { expect, onTestFinished, test } from 'vitest'
import { rejection } from '../../tests/publishing/engine.ts'
import { featureLabels } from '../labels.ts'
import { mdxTabsMenu } from './menu.ts'

function open(markdown) {
  const editor = new Editor({ extensions: [ReadmeKit.configure({ dialect: 'mdx', markdown })] })
  onTestFinished(() => editor.destroy())
  return editor
}

const entries = (props = {}) => mdxTabsMenu({ labels: featureLabels, props }).inserts

function insertTabs(markdown) {
  const editor = open(markdown)
  entries()[0].edit(editor.chain().focus('end'), {}).insertContent('Hello').run()
  return getMarkdown(editor.state)
}

test('the menu inserts tabs with their imports, and the caret is in the first tab', () => {
  const saved = insertTabs('---\ntitle: A\n---\n\nText\n')
  expect(saved).toMatchInlineSnapshot(`
    "---
    title: A
    ---

    import Tabs from '@theme/Tabs';
    import TabItem from '@theme/TabItem';

    Text

    <Tabs>
      <TabItem value="tab-1" label="Tab 1">
        Hello
      </TabItem>

      <TabItem value="tab-2" label="Tab 2">
      </TabItem>
    </Tabs>
    "
  `)
  expect(rejection(saved)).toBeUndefined()
})

test('a name that the page imports is not imported again', () => {
  const saved = insertTabs("import { Tabs, TabItem } from '@astrojs/starlight/components'\n\nText\n")
  expect(saved).toContain('<TabItem')
  expect(saved).not.toContain('@theme')
})

test("a host's own Tabs takes the place of the entry", () => {
  expect(entries({ components: [{ name: 'Tabs' }] })).toEqual([])
})

test.each([
  ['<TabItem value="tab-2">', '</TabItem>', '<TabItem value="tab-3" label="Tab 3">'],
  ['<Tab title="One">', '</Tab>', '<Tab title="Tab 2">'],
])('the tab that is added after %s is of its kind, with a value of its own', (start, end, added) => {
  const editor = open(`<Tabs>\n${start}\n\na\n\n${end}\n</Tabs>\n`)
  editor.commands.addComponentChild(0)
  expect(getMarkdown(editor.state)).toContain(added)
})

test.each([
  '<Tabs values={[{ value: "a" }]}>\n<TabItem value="a">\na\n</TabItem>\n</Tabs>\n',
  '<Cards>\n<Card>\na\n</Card>\n</Cards>\n',
])('no child is added to %j, where the site might not show it', (page) => {
  expect(open(page).commands.addComponentChild(0)).toBe(false)
})
