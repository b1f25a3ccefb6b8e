import { TextSelection } from '@tiptap/pm/state'
import { FileCode } from 'lucide'
import type { SyntaxViews } from '../../schema/syntax.ts'
import type { ViewHandle, ViewParts } from '../../schema/view.ts'
import { element, fill, uneditable } from '../../ui/dom.ts'
import { iconElement } from '../../ui/icon.tsx'
import { whenNear } from '../../ui/observe.ts'
import { labelsOf } from '../labels.ts'
import { enterOnPress } from '../view-helpers/controls.ts'
import { SourceFold } from '../view-helpers/source-fold.ts'

/** How long after the last key the names are read again, in milliseconds. */
const PAUSE = 250

function create(view: ViewHandle): ViewParts {
  const { context } = view
  const fold = new SourceFold(view, 'javascript')
  const names = element('span', 'rme-esm-names')
  const title = element('span', '', labelsOf(context).sourceEsm)
  const head = uneditable('div', 'rme-source-head', iconElement(FileCode), title, names, fold.button)
  const dom = element('div', 'rme-source rme-writer-only', !context.readOnly && head, fold.text)
  let isNear = false
  let timer = 0

  enterOnPress(view, head)
  view.onDestroy(() => clearTimeout(timer))
  view.onDestroy(
    whenNear(dom, () => {
      isNear = true
      fold.highlight()
      showNames().catch(context.report)
    }),
  )

  /** A press on a name puts the caret after it in the source. At the start, a letter would break the keyword. */
  function nameElement(name: string): HTMLElement {
    const code = element('code', '', name)
    code.addEventListener('mousedown', ({ button }) => {
      const { editorView } = context
      const pos = view.getPos()
      const found = Array.from(view.node.textContent.matchAll(/[\p{ID_Continue}$]+/gu)).find(([word]) => word === name)
      if (button || !found || pos === undefined) return
      const { tr, doc } = editorView.state
      editorView.dispatch(tr.setSelection(TextSelection.create(doc, pos + 1 + found.index + name.length)))
    })
    return code
  }

  /** Code that does not parse, or defines no name, has nothing to fold to. */
  async function showNames(): Promise<void> {
    let defined: string[] = []
    try {
      const parsed = (await import('../strict/javascript.ts')).parseModule(view.node.textContent)
      if ('names' in parsed) defined = [...new Set(parsed.names)]
    } finally {
      fill(names, ...defined.map(nameElement))
      fold.draw(defined.length > 0)
    }
  }

  function draw(): void {
    fold.draw()
    clearTimeout(timer)
    if (isNear) timer = window.setTimeout(() => showNames().catch(context.report), PAUSE)
  }
  return { ...fold.partsOf(dom), draw }
}

/** Draws imports and exports as the names that they define. */
export const esmViews: SyntaxViews = { views: [{ node: 'esm', create }] }
