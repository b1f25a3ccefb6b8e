import { decisions } from '../../examples/decision.ts'
import { expect, test } from '../support/index.ts'
import { mountWith, viewOf } from './mounting.ts'

test.use({ keepPage: true })

test("the manual's container is inserted from the menu, drawn, and given a status in its form", async ({
  editor,
  page,
}) => {
  await mountWith(editor, () => decisions)
  await editor.type('/decision')
  await page.getByRole('option', { name: 'Decision' }).click()
  await editor.type('Use vans\nThey are cheap')
  await expect(viewOf(editor, 'decision')).toContainText('Decision: proposed')
  await expect(viewOf(editor, 'decision').getByRole('heading')).toHaveText('Use vans')
  await editor.press('Alt+Enter')
  await page.getByLabel('Status').selectOption('Accepted')
  await editor.press('Escape')
  await editor.expectMarkdown('> [decision: accepted]\n>\n> ### Use vans\n>\n> They are cheap\n')
})

test("it has a callout's keys", async ({ editor }) => {
  const decision = (title, body) => `> [decision: proposed]\n>\n> ### ${title}\n>\n> ${body}\n`
  const callout = (title, body) => `> 📘 ${title}\n>\n> ${body}\n`
  for (const container of [callout, decision]) {
    await mountWith(editor, () => decisions, container('Use vans', 'Cheap'))
    await editor.caretAfter('Use')
    await editor.press('Delete', 'Enter')
    await editor.expectMarkdown(container('Use', 'vans\n>\n> Cheap'))
    await editor.caretBefore('Use')
    await editor.press('Enter', 'ArrowUp')
    await editor.type('Above')
    await editor.expectMarkdown('Above\n\n' + container('Use', 'vans\n>\n> Cheap'))
    await editor.caretBefore('Use')
    await editor.press('Backspace')
    await editor.expectMarkdown('Above\n\n### Use\n\nvans\n\nCheap\n')
  }
})

test('it is checked, and a typed letter is a one-letter diff', async ({ editor, page }) => {
  const value = '> [decision: maybe]\n>\n>  ### Use __vans__ ###\n>\n> * Cheap\n'
  await mountWith(editor, () => decisions, value)
  await editor.caretAfter('Cheap')
  await editor.type('!')
  await editor.expectMarkdown(value.replace('Cheap', 'Cheap!'))
  await page.getByRole('button', { name: '1 warning' }).click()
  await expect(page.getByText('“maybe” is not a status.')).toBeVisible()
})

test("a host's view can build its own elements, hide content, and load a React form", async ({ editor, page }) => {
  const folded = () => {
    const create = (view) => {
      const [dom, contentDOM] = [document.createElement('section'), document.createElement('div')]
      const status = Object.assign(document.createElement('b'), { contentEditable: 'false' })
      const show = () => void (contentDOM.hidden = false)
      contentDOM.hidden = true
      dom.append(status, contentDOM)
      view.portal(status, () => h('i', null, view.node.attrs.status))
      return { dom, contentDOM, hides: () => contentDOM.hidden, unhide: show, reveal: show }
    }
    const Body = ({ view }) => h('button', { onClick: () => view.setAttrs({ status: 'accepted' }) }, 'Accept')
    return { ...decisions, nodeViews: [{ node: 'decision', label: 'Decision', create, form: async () => ({ Body }) }] }
  }
  const value = 'Before\n\n> [decision: proposed]\n>\n> Cheap\n\nAfter\n'
  await mountWith(editor, folded, value)
  await editor.caretBefore('After')
  await expect(editor.rich.getByText('Cheap')).toBeHidden()
  await editor.press('Backspace')
  await expect(editor.rich.getByText('Cheap')).toBeVisible()
  await editor.expectMarkdown(value)
  await editor.caretAfter('Cheap')
  await editor.press('Alt+Enter')
  await page.getByRole('dialog', { name: 'Decision settings' }).getByRole('button', { name: 'Accept' }).click()
  await expect(editor.rich.locator('section > b')).toHaveText('accepted')
  await editor.expectMarkdown(value.replace('proposed', 'accepted'))
})

test('what the parts of a view throw is reported, and the page can still be edited', async ({ editor, page }) => {
  const broken = () => {
    const fail = (name) => () => {
      throw new Error(name)
    }
    const parts = Object.fromEntries(['hides', 'needsDraw', 'onCaret', 'anchor'].map((name) => [name, fail(name)]))
    const create = () => {
      const dom = document.createElement('section')
      return { dom, contentDOM: dom, ...parts }
    }
    const view = { ...decisions.views[0], label: fail('label'), create }
    return { ...decisions, views: [view], redrawOn: fail('redrawOn') }
  }
  await mountWith(editor, broken, '> [decision: proposed]\n>\n> Cheap\n')
  await editor.caretAfter('Cheap')
  await editor.press('Enter', 'Backspace', 'Enter')
  await editor.type('Quick')
  await editor.press('Alt+Enter')
  await page.getByLabel('Status').selectOption('Accepted')
  await editor.expectMarkdown('> [decision: accepted]\n>\n> Cheap\n>\n> Quick\n')
  const reported = new Set((await editor.calls('onError')).map(([{ message }]) => message))
  expect([...reported].sort()).toEqual(['anchor', 'hides', 'label', 'needsDraw', 'onCaret', 'redrawOn'])
})
