// @vitest-environment happy-dom
import { Editor, Extension, InputRule, PasteRule } from '@tiptap/core'
import { Plugin, PluginKey } from '@tiptap/pm/state'
import { expect, onTestFinished, test } from 'vitest'
import { getMarkdown, ReadmeKit } from './index.ts'

const fail = () => {
  throw new Error('The host failed')
}
const plugin = (spec) => ({ addProseMirrorPlugins: () => [new Plugin(spec)] })

function open(extension) {
  const errors = new Set()
  const syntaxes = [{ name: 'host', extensions: [extension] }]
  const kit = ReadmeKit.configure({ markdown: 'One\n', syntaxes, onError: ({ message }) => errors.add(message) })
  const editor = new Editor({ extensions: [kit] })
  onTestFinished(() => editor.destroy())
  editor.commands.setTextSelection(4)
  return { editor, errors }
}

const halfDone = ({ state }) => (state.tr.insertText('half'), fail())

test.each(
  Object.entries({
    'a key handler': { addKeyboardShortcuts: () => ({ Enter: fail }) },
    'a key handler in a kit': {
      addExtensions: () => [
        Extension.create({ name: 'inner', priority: 9000, addKeyboardShortcuts: () => ({ Enter: fail }) }),
      ],
    },
    "an input rule's handler": { addInputRules: () => [new InputRule({ find: /a$/, handler: halfDone })] },
    "an input rule's search": { addInputRules: () => [new InputRule({ find: fail, handler() {} })] },
    'a paste rule': { addPasteRules: () => [new PasteRule({ find: /b/g, handler: halfDone })] },
    handleKeyDown: plugin({ props: { handleKeyDown: fail } }),
    handleDOMEvents: plugin({ props: { handleDOMEvents: { keydown: fail } } }),
    transformPasted: plugin({ props: { transformPasted: fail } }),
    decorations: plugin({ props: { decorations: fail } }),
    filterTransaction: plugin({ filterTransaction: fail }),
    appendTransaction: plugin({ appendTransaction: fail }),
    "a plugin's state": plugin({ state: { init: () => 0, apply: fail } }),
  }),
)('what %s throws is reported, and no key or paste is lost', (_, config) => {
  const { editor, errors } = open(Extension.create({ name: 'faulty', priority: 9000, ...config }))
  const { view } = editor
  view.dom.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 13, cancelable: true }))
  const type = () => view.state.tr.insertText('a')
  if (!view.someProp('handleTextInput', (handle) => handle(view, 6, 6, 'a', type))) view.dispatch(type())
  view.pasteHTML('<p>b</p>')
  expect([getMarkdown(editor.state), [...errors]]).toEqual(['One\n\nab\n', ['The host failed']])
})

test('a guarded extension keeps its options and plugin state, and runs what it inherits once', () => {
  const key = new PluginKey('count')
  let created = 0
  const base = Extension.create({
    name: 'counter',
    addOptions: () => ({ step: 1 }),
    addProseMirrorPlugins() {
      return [new Plugin({ key, state: { init: () => 0, apply: (_, count) => count + this.options.step } })]
    },
  })
  const child = base.extend({
    onBeforeCreate() {
      this.parent?.()
      created++
    },
  })
  const { editor, errors } = open(child.configure({ step: 10 }))
  expect([key.getState(editor.state), created, errors.size]).toEqual([10, 1, 0])
})
