import { expect, test } from 'vitest'
import { checkImports, checkReach } from './import-rules.ts'

test.each([
  ['serializer/handle/list.ts', `import { a } from '../../parser/parse.ts'`],
  ['editor/menus/schema/form.ts', `import { a } from '../schema/field.ts'; import { b } from '../../views/index.ts'`],
  ['schema/bridge.ts', `import { Node } from '@tiptap/pm/model'`],
  ['parser/esm.ts', "const sample = `import React from 'react'`"],
  ['editor/props.ts', `import type { Doc } from 'yjs'; import type { A } from '../collaboration/index.ts'`],
  ['collaboration/index.ts', `import { Doc } from 'yjs'`],
  ['playground/app/page.tsx', `import { ReadmeEditor } from 'readme-editor'`],
  ['syntaxes/a/a.ts', `import { Callout } from '../../kit/index.ts'; import type { Syntax } from '../index.ts'`],
  ['syntaxes/index.ts', `export type { Syntax } from '../schema/syntax.ts'`],
])('%s may have %s', (file, text) => expect(checkImports(file, text)).toEqual([]))

test.each([
  ['parser/parse.ts', `import type { A } from '../schema/syntax.ts'`, 'only from the folders above'],
  ['kit/index.ts', `export * from '../editor/index.ts'`, 'only from the folders above'],
  ['kit/index.ts', `const load = () => import('../editor/index.ts')`, 'only from the folders above'],
  ['editor/index.ts', `import '../playground/app/main.tsx'`, 'only from the folders above'],
  ['parser/parse.ts', `type N = import('@tiptap/pm/model').Node`, 'nothing of ProseMirror'],
  ['ui/menu.tsx', `import { a } from '../extensions/dialects.ts'`, 'only from the folders above'],
  ['kit/image.ts', `import { a } from '@tiptap/react/menus'`, 'nothing of React'],
  ['kit/image.tsx', `export const a = <img />`, 'nothing of React'],
  ['serializer/save.ts', `import { a } from '@tiptap/pm/view'`, 'nothing of the DOM'],
  ['editor/index.ts', `import { Doc } from 'yjs'`, 'only collaboration/ loads Yjs'],
  ['editor/index.ts', `import { type A } from '../collaboration/index.ts'`, 'only collaboration/ loads Yjs'],
  ['kit/index.ts', `import { Node } from 'prosemirror-model'`, 'through @tiptap/pm'],
  ['kit/index.ts', `import { a } from 'readme-editor'`, 'by a relative path'],
  ['playground/app/page.tsx', `import { a } from '../../kit/markdown.ts'`, 'entries only'],
  ['syntaxes/a/a.ts', `import { a } from '../../extensions/attributes.ts'`, 'entries only'],
  ['syntaxes/a/a.ts', `import type { A } from '../../schema/syntax.ts'`, 'entries only'],
  ['syntaxes/a/a.ts', `declare module '../../parser/nodes.ts' {}`, 'entries only'],
  ['syntaxes/index.ts', `export { a } from '../kit/source.ts'`, 'entries only'],
  ['editor/index.ts', `import { math } from '../syntaxes/index.ts'`, 'only by a host'],
  ['editor/views/view.ts', `import type { A } from '../menus/panels.ts'`, 'views comes before menus'],
  ['editor/host.ts', `import { a } from './store/page-store.ts'`, 'host.ts comes before store'],
  ['editor/unlisted/pane.ts', `import { a } from '../host.ts'`, 'give editor/unlisted its place'],
])('%s may not have %s', (file, text, fault) => {
  expect(checkImports(file, text)).toEqual([expect.stringContaining(fault)])
})

test('a feature uses React only in files that its index does not reach', () => {
  const check = (index) =>
    checkReach(
      new Map([
        ['extensions/a/index.ts', index],
        ['extensions/a/menu.ts', `import { Button } from '../../ui/button.tsx'`],
        ['ui/button.tsx', 'export const Button = () => <button />'],
      ]),
    )
  expect(check('')).toEqual([])
  expect(check(`import './menu.ts'`)).toEqual(['ui/button.tsx uses React, but extensions/a/index.ts reaches it'])
})

test.each([
  ['./node.ts', undefined],
  ['./editor.ts', 'is for the editor alone'],
  ['./menu.ts', 'is for the editor alone'],
  ['./view-labels.ts', 'is for the editor alone'],
  ['./a.css', 'is for the editor alone'],
  ['../views.ts', 'is for the editor alone'],
  ['../../ui/keys.ts', 'is for the editor alone'],
  ['react', 'uses React'],
])('when the Markdown entry reaches %s, the fault is: %s', (specifier, fault) => {
  const files = new Map([
    ['kit/markdown.ts', `import '../extensions/a/write.ts'`],
    ['extensions/a/write.ts', `const load = () => import('${specifier}')`],
  ])
  expect(checkReach(files)).toEqual(fault ? [expect.stringContaining(fault)] : [])
})
