// @vitest-environment happy-dom
import { act, createElement, createRef, useLayoutEffect } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, test } from 'vitest'
import { emojiNames } from '../../extensions/emoji/names.ts'
import { openMarkdown } from '../../kit/markdown.ts'
import { ReadmeEditor } from '../index.ts'

test("a page is read again when the host's own effect brings the emoji names", async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  emojiNames.value = undefined
  const ref = createRef()
  function Host() {
    useLayoutEffect(() => void openMarkdown('', { syntaxes: [{ name: 'any' }] }), [])
    return createElement(ReadmeEditor, { ref, defaultValue: 'arn:aws:iam :tada:\n' })
  }
  const root = createRoot(document.createElement('div'))
  await act(async () => root.render(createElement(Host)))
  expect(String(ref.current.editor.state.doc)).toBe('doc(paragraph("arn:aws:iam ", emoji))')
  await act(async () => root.unmount())
})
