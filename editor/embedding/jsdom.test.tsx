// @vitest-environment jsdom
// What a host's own unit test does. The manual's page for hosts describes it.
import { cleanup, render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { readFileSync } from 'node:fs'
import { createRef } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { ReadmeEditor } from '../index.ts'

const everyBlock = readFileSync('e2e/views/every-block.md.txt', 'utf8')
const onError = vi.fn()

afterEach(async () => {
  await vi.dynamicImportSettled()
  cleanup()
  expect(onError.mock.calls.splice(0)).toEqual([])
})

test.each([{ readOnly: true }, { mode: 'split', theme: 'auto', autoFocus: true }])(
  'with no stubs, every kind of block renders with %j',
  async (props) => {
    expect(globalThis.ResizeObserver ?? globalThis.IntersectionObserver ?? document.elementFromPoint).toBeUndefined()
    render(<ReadmeEditor defaultValue={everyBlock} onError={onError} {...props} />)
    expect(document.querySelector('table').textContent).toMatch(/\w/)
    if (props.mode) await screen.findByLabelText('Markdown source', {}, { timeout: 60_000 })
  },
)

test('with no stubs, the ref edits the page, and a form gets it', async () => {
  const [ref, onChange] = [createRef(), vi.fn()]
  const field = { id: 'body', name: 'body', required: true, lang: 'de', spellCheck: false, 'data-testid': 'page' }
  render(
    <form data-testid="form">
      <label htmlFor="body">Body</label>
      <ReadmeEditor {...field} {...{ ref, onChange, onError }} aria-describedby="hint" />
    </form>,
  )
  const form = screen.getByTestId('form')
  expect(form.checkValidity()).toBe(false)
  ref.current.focus()
  ref.current.insertMarkdown('__Hallo__')
  await screen.findByText('Hallo')
  expect(onChange).toHaveBeenLastCalledWith('__Hallo__')
  expect([form.checkValidity(), ...new FormData(form)]).toEqual([true, ['body', '__Hallo__']])
  const attributes = (element, ...names) => names.map((name) => element.getAttribute(name))
  expect(attributes(screen.getByTestId('page'), 'lang', 'spellcheck')).toEqual(['de', 'false'])
  expect(attributes(screen.getByLabelText('Body'), 'role', 'aria-required', 'aria-describedby')).toEqual([
    'textbox',
    'true',
    'hint',
  ])
})

test("with the manual's set-up, Testing Library types in both modes", async ({ onTestFinished }) => {
  const [, setUp] = /```js\n(\/\/ jsdom has no layout[^`]+)```/.exec(readFileSync('docs/hosts.md', 'utf8'))
  new Function(setUp)()
  onTestFinished(() => void delete document.elementFromPoint)
  const [user, onChange] = [userEvent.setup(), vi.fn()]
  render(<ReadmeEditor aria-label="Body" {...{ onChange, onError }} />)
  await user.type(screen.getByRole('textbox', { name: 'Body' }), 'Hello')
  expect(onChange).toHaveBeenLastCalledWith('Hello\n')
  await user.click(screen.getByRole('button', { name: 'Raw' }))
  await vi.dynamicImportSettled()
  await screen.findByText('Hello', { selector: '.cm-line' })
  await user.keyboard('!')
  await vi.waitFor(() => expect(onChange).toHaveBeenLastCalledWith('Hello!\n'))
})
