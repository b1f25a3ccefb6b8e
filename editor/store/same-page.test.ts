// @vitest-environment happy-dom
import { UndoRedo } from '@tiptap/extensions'
import { describe, expect, onTestFinished, test } from 'vitest'
import { collaboration } from '../../collaboration/editor/collaboration.ts'
import { markdownToYDoc } from '../../collaboration/server.ts'
import { LiveHost } from '../host.ts'
import { EditorLifecycle } from '../lifecycle.ts'
import { PageStore } from './page-store.ts'

function mount(props) {
  const store = new PageStore(new LiveHost({}))
  const lifecycle = new EditorLifecycle(store)
  const render = (next) => {
    store.host.update({ onError: (error) => expect.soft(error).toBeUndefined(), ...props, ...next })
    lifecycle.update()
  }
  render()
  onTestFinished(() => store.editor.destroy())
  return { store, render }
}

/** Makes the writer's edit. `⟦…⟧` is deleted from the page, and `⟨…⟩` is typed into it. */
function edited(marked, props = (value) => ({ value })) {
  const opened = marked.replace(/⟨.*?⟩|[⟦⟧]/gs, '')
  const mounted = mount(props(opened))
  mounted.store.edit(marked.replace(/⟦.*?⟧|[⟨⟩]/gs, ''))
  return mounted
}

/** Each text that the page has while all is undone, and then redone. */
function textsInHistory(store) {
  const texts = new Set([store.text])
  while (store.editor.commands.undo()) texts.add(store.text)
  while (store.editor.commands.redo()) texts.add(store.text)
  return [...texts]
}

const SUPPORT = '## Support\n\nWrite to us at any time, and we answer within two working days.\n'
const page = (title, body) => `---\ntitle: ${title}\nhidden: false\n---\n\n## Overview\n\n${body}\n\n${SUPPORT}`

const OTHER_PAGES = [
  ['another page', '# Billing\n\nInvoices go out⟦ monthly⟧.\n', '# Webhooks\n\nWe call your server.\n'],
  ['the same template', page('Billing', 'Invoices go out⟦ monthly⟧.'), page('Webhooks', 'We call you.')],
  ['another title alone', page('Billing', 'Call us⟦ about invoices⟧.'), page('Refunds', 'Call us.')],
  ['a longer title alone', '# Billing\n\nOne\n\nCall us⟦ today⟧.\n', '# Billing API\n\nOne\n\nCall us.\n'],
  ['another word where text was deleted', page('API', 'Invoices go out⟦ monthly⟧.'), page('API', 'Refunds go out.')],
  ['the deleted text still there', page('API', 'Call us⟦ today⟧.'), page('API', 'Call us today!')],
  ['a block where one was deleted', `${SUPPORT}⟦\nSecret\n⟧`, `${SUPPORT}\nOther\n`],
  [
    'another sentence elsewhere',
    `${SUPPORT}\nLists all open cards.\n\nEnd⟦ secret⟧\n`,
    `${SUPPORT}\nDeletes one user.\n\nEnd\n`,
  ],
  [
    'other props',
    `${SUPPORT}\n<Api path="get/open/cards" />\n\nEnd⟦ a⟧\n`,
    `${SUPPORT}\n<Api path="put/one/user" />\n\nEnd\n`,
  ],
  ['a page without spaces', `${SUPPORT}\n每月开具发票。\n\n完⟦秘密⟧\n`, `${SUPPORT}\n我们调用服务器。\n\n完\n`],
  ['a page after an emptied one', '⟦Secret\n⟧', 'Other\n'],
  ['an empty page', 'One⟦ secret⟧\n', ''],
  ['a very long page', 'One⟦ secret⟧\n', `One\n\n${'Another paragraph.\n\n'.repeat(3000)}`],
  ['typed text', '# Billing\n\nInvoices go out⟨ monthly⟩.\n', '# Webhooks\n\nInvoices go out monthly.\n'],
]

const WAYS = {
  value: ({ render }, value) => render({ value }),
  'the ref': ({ store }, text) => store.load(text),
  'the command': ({ store }, text) => store.editor.commands.setMarkdown(text),
}

describe.each(Object.entries(WAYS))('a page that is set by %s', (_way, set) => {
  test.each(OTHER_PAGES)('is not changed by undo: %s', (_name, marked, other) => {
    const mounted = edited(marked)
    set(mounted, other)
    expect(textsInHistory(mounted.store)).toEqual([other])
  })

  test.each([
    ['# Billing\n\nInvoices go out⟨ monthly⟩.\n', '# Webhooks\n\nWe call your server.\n'],
    [page('API', 'Invoices go out⟨ monthly⟩.'), page('API', 'Refunds go out.')],
  ])('is not changed by redo: %j', (marked, other) => {
    const mounted = edited(marked)
    mounted.store.undoOrRedo('undo')
    set(mounted, other)
    expect(textsInHistory(mounted.store)).toEqual([other])
  })

  test('has a history of its own', () => {
    const mounted = edited('# Billing\n\nInvoices⟦ monthly⟧\n')
    set(mounted, '# Webhooks\n')
    mounted.store.edit('# Quite another text\n')
    expect(textsInHistory(mounted.store)).toEqual(['# Quite another text\n', '# Webhooks\n'])
  })

  test.each([
    ["a host's own history", (value) => ({ value, extensions: [UndoRedo.configure({ depth: 5 })] })],
    ['a shared page', (value) => ({ collaboration: collaboration({ doc: markdownToYDoc(value) }) })],
  ])('empties %s', (name, props) => {
    const mounted = edited(OTHER_PAGES[0][1], props)
    // A shared page ignores `value`.
    ;(name === 'a shared page' && set === WAYS.value ? WAYS['the ref'] : set)(mounted, OTHER_PAGES[0][2])
    expect(textsInHistory(mounted.store)).toEqual([OTHER_PAGES[0][2]])
  })
})

test.each([
  [
    'a date in the front matter',
    (text) => text.replace('hidden: false', 'hidden: true\nupdated: 2031-04-05T10:00:00Z'),
  ],
  ['a corrected word', (text) => text.replace('two', 'three')],
  ['an added paragraph', (text) => `${text}\nLast reviewed by the billing team.\n`],
  ['a removed sentence', (text) => text.replace(', and we answer within two working days', '')],
  ['another spelling', (text) => text.replace('## Support', 'Support\n-------').replaceAll('\n', '\r\n')],
])("the writer's edit can still be undone after the host makes %s", (_name, change) => {
  const { store, render } = edited(page('Billing', 'Invoices go out⟦ monthly⟧.'))
  render({ value: change(store.text) })
  store.undoOrRedo('undo')
  expect(store.text).toBe(change(page('Billing', 'Invoices go out monthly.')))
})

test('the command is an undo step for a small change, or for any change with the meta `samePage`', () => {
  const { store } = mount({ value: SUPPORT })
  store.editor.commands.setMarkdown(`${SUPPORT}\nMore\n`)
  expect(textsInHistory(store)).toContain(SUPPORT)
  store.editor.chain().setMeta('samePage', true).setMarkdown('Rewritten\n').run()
  expect(textsInHistory(store)).toContain(SUPPORT)
})

test('a page that was too long to open does not get the history of the one before it', () => {
  const { store } = edited('# Billing\n\nInvoices⟦ monthly⟧\n')
  store.load('a'.repeat(6_000_000))
  store.edit('Shortened\n')
  expect(textsInHistory(store)).toEqual(['Shortened\n'])
})
