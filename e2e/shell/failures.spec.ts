// Whatever fails, the page stays on screen, the writer goes on, and the host is told.
import { expect, test } from '../support/index.ts'
import { everyBlock } from '../views/every-block.ts'
import { button, switchTo } from './controls.ts'

test.use({ keepPage: true })

const errors = async (editor) => (await editor.calls('onError')).map(([{ message }]) => message).join('\n')
const expectReported = (editor, message) => expect.poll(() => errors(editor)).toMatch(message)

test(
  'with no chunk after the first load, every block can be edited and saved',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    test.slow()
    await page.route('**/*.js', (route) => route.abort())
    const value = `Start $x$\n\n${everyBlock.value.replace(/^---[^]*?---\n/, '')}`
    await editor.mount({ ...everyBlock, value })
    await editor.setProps(() => ({ syntaxes: [syntaxes.math()], onSave() {} }))
    for (const block of await editor.rich.locator('> :visible').all()) await block.scrollIntoViewIfNeeded()
    await expectReported(editor, /dynamically imported module/)

    // Each of these would open something.
    await editor.caretAfter('Start')
    await editor.type(' /ta :smi')
    await editor.press('Escape', 'Mod+k', 'Escape', 'Mod+f', 'Escape', 'Alt+Enter', 'Escape')
    await editor.select('Start')
    await editor.press('Mod+b')
    for (const name of ['Outline', /problem|error|warning/i, 'Changes', 'Split', 'Raw', 'Rich']) {
      await page.getByRole('toolbar').getByRole('button', { name }).first().click()
      await expect(editor.rich).toBeVisible()
    }
    await editor.caretAfter(':smi')
    await editor.paste(', __pasted__')
    await editor.press('Mod+s')
    const edited = value.replace('Start', '**Start** /ta :smi, __pasted__')
    await expect.poll(async () => (await editor.calls('onSave')).map(([markdown]) => markdown)).toEqual([edited])
    expect((await errors(editor)).split('\n').filter((line) => !/dynamically imported module/.test(line))).toEqual([])
  },
)

test(
  'a page that opens in raw mode can be edited when that chunk fails',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    await page.route('**/*.js', (route) => route.abort())
    await editor.mount({ value: 'One\n', mode: 'raw' })
    await editor.caretAfter('One')
    await editor.type('!')
    await editor.expectMarkdown('One!\n')
  },
)

test(
  'HTML that is pasted before its chunk arrives is there at once, and is cleaned then',
  { tag: '@fresh' },
  async ({ editor, page }) => {
    let release
    const held = new Promise((resolve) => (release = resolve))
    await page.route('**/foreign-html-*.js', (route) => held.then(() => route.continue()))
    await editor.mount('One\n')
    await editor.caretAfter('One')
    await editor.paste({ text: 'a b', html: '<p>a <span style="font-family: monospace">b</span></p>' })
    await editor.expectMarkdown('Onea b\n')
    release()
    await editor.expectMarkdown('Onea `b`\n')
    await editor.type('!')
    await editor.press('Mod+z', 'Mod+z')
    await editor.expectMarkdown('One\n')
  },
)

test.describe("a host's extension that throws", () => {
  const FAULTS = {
    'in a node view': () => ({ addNodeView: () => fail }),
    "in a node view's update": () => ({
      addNodeView: () => () => {
        const dom = document.createElement('blockquote')
        return { dom, contentDOM: dom, update: fail }
      },
    }),
    'in a React node view': () => ({ addNodeView: () => tiptapReact.ReactNodeViewRenderer(() => fail()) }),
    'in a React node view, at a key': () => ({
      addNodeView: () =>
        tiptapReact.ReactNodeViewRenderer(({ node }) =>
          node.textContent === 'One' ? h(tiptapReact.NodeViewWrapper, null, h(tiptapReact.NodeViewContent)) : fail(),
        ),
    }),
    'in a key handler': () => ({ addKeyboardShortcuts: () => ({ '!': fail }) }),
    'in a listener': () => ({ onTransaction: fail, onUpdate: fail }),
  }

  for (const [where, fault] of Object.entries(FAULTS)) {
    test(where, async ({ editor, page, pageErrors }) => {
      await page.evaluate(`window.fail = () => { throw new Error('The host failed') }; window.fault = (${fault})()`)
      await editor.mount(() => {
        const quote = { name: 'blockquote', group: 'block', content: 'block+', renderHTML: () => ['blockquote', 0] }
        return { value: '> One\n\nTwo\n', extensions: [tiptap.Node.create({ ...quote, ...fault })] }
      })
      await editor.caretAfter('One')
      await editor.press('!', '?')
      await expectReported(editor, /The host failed/)
      await expect(editor.rich).toHaveText('One!?Two')
      expect((await editor.changes()).at(-1)).toBe('> One!?\n\nTwo\n')
      // React logs what a boundary catches.
      if (where.includes('React')) pageErrors.splice(0)
    })
  }
})

test('a syntax that throws on opening leaves the whole text in raw mode', async ({ editor }) => {
  await editor.mount(() => ({
    value: 'One % two\n',
    syntaxes: [{ name: 'broken', micromark: { text: { 37: { tokenize: () => null.tokenizer } } } }],
  }))
  await expectReported(editor, /tokenizer/)
  await editor.caretAfter('One', { within: editor.raw })
  await editor.type('!')
  await editor.expectMarkdown('One! % two\n')
})

test('a syntax that throws on saving gives the host no page without the edit', async ({ editor }) => {
  await editor.mount(() => {
    const mdast = { from: [], write: () => null.handler }
    const stamp = tiptap.Node.create({
      name: 'stamp',
      group: 'inline',
      inline: true,
      renderHTML: () => ['i', '§'],
      mdast,
    })
    return { value: 'One\n', syntaxes: [{ name: 'broken', extensions: [stamp] }] }
  })
  await editor.caretAfter('One')
  await editor.withRef((ref) => ref.editor.commands.insertContent({ type: 'stamp' }))
  await editor.type('Two')
  await editor.press('Mod+s')
  await expectReported(editor, /handler/)
  await expect(editor.rich).toHaveText('One§Two')
  expect(await editor.calls('onSave')).toEqual([])

  // The source would lack the edits, so it waits until they can be written.
  await button(editor.page, 'Raw').click()
  await expect(editor.page.getByRole('alert')).toContainText('cannot be written as Markdown')
  await editor.caretBefore('Two', { within: editor.rich })
  await editor.press('Backspace')
  await expect(editor.raw).toHaveText('OneTwo')
  await editor.press('Mod+s')
  await expect.poll(() => editor.calls('onSave')).toEqual([['OneTwo\n', []]])
})

test("a syntax's picker that throws leaves what was typed", async ({ editor }) => {
  await editor.mount(() => ({
    value: 'One\n',
    syntaxes: [{ name: 'broken', pickers: [{ trigger: '%', search: () => null.choices }] }],
  }))
  await editor.caretAfter('One')
  await editor.type(' %ab')
  await expectReported(editor, /choices/)
  await editor.expectMarkdown('One %ab\n')
})

test('a save that cannot be verified is reported, and keeps the text', async ({ editor }) => {
  await editor.mount(() => ({
    value: 'One\n',
    extensions: [tiptap.Node.create({ name: 'poll', group: 'block', content: 'text*', renderHTML: () => ['div', 0] })],
  }))
  const poll = { type: 'poll', content: [{ type: 'text', text: 'Tea?' }] }
  await editor.withRef((ref, poll) => ref.editor.commands.insertContentAt(0, poll), poll)
  await expectReported(editor, /poll/)
  expect(await editor.markdown()).toBe('Tea?\n\nOne\n')
})

test('searchPages and uploadImage may throw at once', async ({ editor, page }) => {
  await editor.mount({ value: 'One\n', searchPages: () => null.pages, uploadImage: () => null.address })
  await editor.select('One')
  await editor.press('Mod+k')
  await expectReported(editor, /pages/)
  await editor.press('Escape')
  await editor.caretAfter('One')
  await editor.paste({ png: [...(await page.screenshot({ clip: { x: 0, y: 0, width: 8, height: 8 } }))] })
  await expectReported(editor, /address/)
  await expect(button(page, 'Try again')).toBeVisible()
  await editor.expectMarkdown('One\n')
})

test('when onError itself throws, both errors reach the console', async ({ editor, pageErrors }) => {
  await editor.mount({ defaultValue: 'One\n', onChange: () => null.first, onError: () => null.second })
  await editor.caretAfter('One')
  await editor.type('!')
  await switchTo(editor, 'Raw')
  await expect(editor.raw).toHaveText('One!')
  expect(pageErrors.splice(0).join()).toMatch(/first[^]*second/)
})
