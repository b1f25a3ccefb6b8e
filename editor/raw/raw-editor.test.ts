// @vitest-environment happy-dom
import { acceptCompletion, selectedCompletion } from '@codemirror/autocomplete'
import { runScopeHandlers } from '@codemirror/view'
import { expect, onTestFinished, test, vi } from 'vitest'
import { LiveHost } from '../host.ts'
import { EditorLifecycle } from '../lifecycle.ts'
import { PublishCheck } from '../problems/publish-check.ts'
import { PageStore } from '../store/page-store.ts'
import { RawEditor } from './raw-editor.ts'

const HOST = {
  variables: [{ name: 'email' }, { name: 'first name' }],
  glossary: [{ term: 'parcel' }],
  components: [
    { name: 'Banner', hasChildren: true, props: [{ name: 'kind', options: ['info', 'alert'], required: true }] },
    { name: 'Meter', props: [{ name: 'max', type: 'number', default: 100 }, { name: 'unit' }] },
  ],
}

/** Opens a page in raw mode, with a text selected. */
function open(text, selected = '') {
  vi.useFakeTimers()
  const store = new PageStore(new LiveHost({}))
  const lifecycle = new EditorLifecycle(store)
  store.host.update({ ...HOST, onError: (error) => expect.soft(error).toBeUndefined() })
  lifecycle.update()
  store.load(text)
  const raw = new RawEditor({ parent: document.body, store, check: new PublishCheck(store), onChangeCount() {} })
  onTestFinished(() => {
    raw.destroy()
    store.editor.destroy()
    vi.useRealTimers()
  })
  const anchor = text.indexOf(selected)
  raw.select({ anchor, head: anchor + selected.length })
  return { store, view: raw.view }
}

test.each([
  ['b', 'this ', 'Keep this safe', 'Keep **this** safe'],
  ['b', 'this', 'Keep __this__ safe', 'Keep this safe'],
  ['b', '**this**', 'Keep **this** safe', 'Keep this safe'],
  ['i', 'this', 'Keep **this** safe', 'Keep ***this*** safe'],
  ['i', 'this', 'Keep ***this*** safe', 'Keep **this** safe'],
  ['e', 'this', 'Keep ``this`` safe', 'Keep this safe'],
  ['b', '- one\n- two', '- one\n- two', '- **one**\n- **two**'],
  ['/', 'this', 'Keep this safe', 'Keep {/* this */} safe'],
])('Mod-%s on %j in %j', (key, selected, text, expected) => {
  const { store, view } = open(text, selected)
  runScopeHandlers(view, new KeyboardEvent('keydown', { key, ctrlKey: true }), 'editor')
  expect(store.text).toBe(expected)
})

test.each([
  ['{em', 'user.email', '{user.email}'],
  ['{user.fi', 'user.first name', '<<first name>>'],
  ['<<first n', 'first name', '<<first name>>'],
  ['<<glo', 'glossary:parcel', '<<glossary:parcel>>'],
  ['<Glossary>p', 'parcel', '<Glossary>parcel</Glossary>'],
  ['<Me', 'Meter', '<Meter max={100} />'],
  ['<Acc', 'Accordion', '<Accordion>\n  \n</Accordion>'],
  ['<Ban', 'Banner', '<Banner kind="">\n  \n</Banner>'],
  ['<Meter max={1} u', 'unit', '<Meter max={1} unit=""'],
  ['<Banner kind="al', 'alert', '<Banner kind="alert"'],
])('%s offers %s, which gives %j', async (typed, option, expected) => {
  const { store, view } = open('')
  for (const key of typed) view.dispatch(view.state.replaceSelection(key), { userEvent: 'input.type' })
  await vi.advanceTimersByTimeAsync(250)
  expect(selectedCompletion(view.state)?.label).toBe(option)
  acceptCompletion(view)
  expect(store.text).toBe(expected)
})
